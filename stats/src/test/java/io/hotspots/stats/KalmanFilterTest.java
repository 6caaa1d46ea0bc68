package io.hotspots.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KalmanFilterTest {
    private static final int[] DAYS = {1, 2, 3, 5, 6, 7, 8, 20, 21, 22, 24, 25};

    static List<NoiseKind> kinds() {
        return NoiseKind.ALL;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void agreesWithDenseMatrices(NoiseKind kind) {
        int n = DAYS.length;
        Wandering noise = kind.noise();
        RealMatrix correlation = MatrixUtils.createRealMatrix(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                correlation.setEntry(
                        i, j, i == j ? 1 : noise.share() * Math.pow(noise.phi(), Math.abs(DAYS[i] - DAYS[j])));
            }
        }
        RealMatrix inverse = MatrixUtils.inverse(correlation);
        SplittableRandom random = new SplittableRandom(1);
        double[] a = Vectors.of(n, t -> random.nextGaussian());
        double[] b = Vectors.of(n, t -> random.nextGaussian());
        KalmanFilter filter = new KalmanFilter(KalmanFilter.gaps(DAYS), noise);

        assertThat(filter.logDeterminant())
                .isCloseTo(Math.log(new LUDecomposition(correlation).getDeterminant()), within(1e-9));
        assertThat(filter.solve(a)).containsExactly(inverse.operate(a), within(1e-9));
        assertThat(filter.variance(a)).isCloseTo(Vectors.dot(a, correlation.operate(a)), within(1e-9));
        RealMatrix columns = MatrixUtils.createRealMatrix(new double[][] {Vectors.of(n, t -> 1), a, b});
        RealMatrix products = columns.multiply(inverse).multiply(columns.transpose());
        for (int i = 0; i < 3; i++) {
            assertThat(filter.crossProducts(a, b)[i]).containsExactly(products.getRow(i), within(1e-9));
        }
        for (int t = 0; t < n; t++) {
            assertThat(filter.blockSums().at(t)).isCloseTo(inverse.getEntry(t, t), within(1e-9));
        }
        double[] block = Vectors.of(n, t -> t >= 4 && t < 9 ? 1 : 0);
        assertThat(filter.blockSums().over(4, 9)).isCloseTo(Vectors.dot(block, inverse.operate(block)), within(1e-9));
    }
}
