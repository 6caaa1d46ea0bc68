package io.hotspots.meanvar.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Interval;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.Wandering;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The filters against generalised least squares with dense matrices, on days with gaps. */
class WhiteningTest {
    private static final int[] DAYS = IntStream.range(0, 110)
            .filter(day -> day % 11 != 3 && (day < 40 || day > 62))
            .toArray();
    private static final int N = DAYS.length;
    private static final double[] Y = values();

    private static double[] values() {
        Random random = new Random(1);
        return Vectors.of(N, t -> random.nextGaussian() + (t >= 20 && t < 29 ? 2 : 0) + t / 50.0);
    }

    private static RealMatrix covariance(Wandering noise) {
        RealMatrix covariance = MatrixUtils.createRealIdentityMatrix(N);
        for (int a = 0; a < N; a++) {
            for (int b = 0; b < N; b++) {
                if (a != b) {
                    covariance.setEntry(a, b, noise.share() * Math.pow(noise.phi(), Math.abs(DAYS[a] - DAYS[b])));
                }
            }
        }
        return covariance;
    }

    /** The precision once a column has been fitted. */
    private static RealMatrix without(RealVector column, RealMatrix precision) {
        RealVector weighted = precision.operate(column);
        return precision.subtract(weighted.outerProduct(weighted).scalarMultiply(1 / weighted.dotProduct(column)));
    }

    private static RealMatrix precision(Wandering noise) {
        return without(step(0), MatrixUtils.inverse(covariance(noise)));
    }

    private static RealVector step(int cut) {
        return new ArrayRealVector(Vectors.of(N, t -> t >= cut ? 1 : 0));
    }

    private static RealVector ramp(int first, int last) {
        return new ArrayRealVector(Vectors.of(N, t -> DAYS[Math.max(first, Math.min(last, t))]));
    }

    private static double gain(RealMatrix precision, RealVector... signals) {
        RealMatrix rest = precision;
        for (RealVector signal : signals) {
            rest = without(signal, rest);
        }
        return N * Math.log(Vectors.dot(Y, precision.operate(Y)) / Vectors.dot(Y, rest.operate(Y)));
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-8 * Math.max(1, Math.abs(expected))));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.8, 0.45", "0.4, 0.75", "0.9, 0.92"})
    void scoresAndProductsAreThoseOfThePrecisionMatrix(double phi, double share) {
        Wandering noise = new Wandering(phi, share);
        Whitening filter = new Whitening(Vectors.of(N - 1, t -> DAYS[t + 1] - DAYS[t]), noise);
        RealMatrix precision = precision(noise);
        assertClose(filter.logDeterminant(), Math.log(new LUDecomposition(covariance(noise)).getDeterminant()));
        double[] scores = new double[N];
        assertClose(filter.scores(Y, scores), Vectors.dot(Y, precision.operate(Y)));
        for (int a = 1; a < N; a++) {
            RealVector weighted = precision.operate(step(a));
            assertClose(scores[a], Vectors.dot(weighted.toArray(), Y));
            assertClose(filter.information()[a], weighted.dotProduct(step(a)));
            double[] products = filter.products(a);
            for (int b = 1; b < N; b++) {
                double expected = weighted.dotProduct(step(b));
                assertClose(filter.product(a, b), expected);
                assertClose(products[b], expected);
            }
        }
    }

    /** A long record's determinant would underflow as a plain product. Its steady state is known. */
    @Test
    void theDeterminantOfALongRecordGrowsByTheSameAmountEachDay() {
        Wandering smooth = new Wandering(0.9, 0.92);
        double[] logs = IntStream.of(100, 101, 5100)
                .mapToDouble(gaps -> new Whitening(Vectors.of(gaps, t -> 1), smooth).logDeterminant())
                .toArray();
        assertClose(logs[2], logs[0] + 5000 * (logs[1] - logs[0]));
    }

    @Test
    void aSignalGainsWhatItDoesInARegression() {
        int mood = NoiseFamily.TYPICAL;
        SignalFit fit = new SignalFit(NoiseFamily.on(DAYS), new Interval(mood, mood), Y, 0);
        RealMatrix precision = precision(Wandering.TYPICAL);
        assertClose(fit.lineGain(), gain(precision, ramp(0, N - 1)));
        assertClose(fit.gain(NoiseFamily.on(DAYS).ramp(new Interval(30, 50))), gain(precision, ramp(30, 50)));
        // Step gains are guarded against a perfect fit by a floor of 1e-9 on the sum of squares.
        assertThat(fit.stepGains()[36]).isCloseTo(gain(precision, step(36)), within(1e-6));
        assertClose(fit.boxGain(20, 29), gain(precision, step(20).subtract(step(29))));
        double[] gains = fit.gains(29, 20, 60);
        assertClose(gains[0], gain(precision, step(29)));
        assertClose(gains[2], gain(precision, step(29), step(20), step(60)));
    }

    /** Rows are taken two at a time, so odd and even lengths take different paths. */
    @ParameterizedTest
    @CsvSource({"6", "7", "30", "31"})
    void scoresAreSumsOfTheStepsProductsAtAnyLength(int rows) {
        Whitening filter = new Whitening(Vectors.of(rows - 1, t -> DAYS[t + 1] - DAYS[t]), Wandering.TYPICAL);
        double[] scores = new double[rows];
        double squares = filter.scores(Y, scores);
        // A series is a constant plus a step at each row.
        double[] rises = Vectors.of(rows, t -> t == 0 ? 0 : Y[t] - Y[t - 1]);
        for (int a = 0; a < rows; a++) {
            assertClose(scores[a], Vectors.dot(rises, filter.products(a)));
        }
        assertClose(squares, Vectors.dot(rises, scores));
    }
}
