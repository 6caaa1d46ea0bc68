package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.FAIRLY;
import static io.hotspots.meanvar.internal.signal.Tuning.SHORTEST;
import static io.hotspots.meanvar.internal.signal.Tuning.SHORTEST_REGIME;

import io.hotspots.api.Interval;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How much each signal explains of one series. A signal's <em>gain</em> is the Gaussian deviance without it less that
 * with it, where each takes the noise that suits it best. A <em>cut</em> is the first row after a step.
 */
final class SignalFit {

    /** A sum of squares below this share of what it started from is rounding error. */
    private static final double EXHAUSTED = 1e-9;

    private final NoiseFamily family;
    private final Interval noises;
    private final int n;
    private final double[][] scores;
    private final double[] squares;
    private final double costWithout;
    private double @Nullable [] lineScores;

    /** Fits the level of some values. */
    SignalFit(NoiseFamily family, double[] values) {
        this(family, NoiseFamily.LEVEL, values, 0);
    }

    /** Fits values in some noises of a family, with a sum of squares that no signal can explain. */
    SignalFit(NoiseFamily family, Interval noises, double[] values, double hidden) {
        this.noises = noises;
        this.family = family;
        n = values.length;
        scores = new double[noises.last() + 1][];
        squares = new double[noises.last() + 1];
        double least = Double.POSITIVE_INFINITY;
        for (int k = noises.first(); k <= noises.last(); k++) {
            scores[k] = new double[n];
            squares[k] = family.filter(k).scores(values, scores[k]) + hidden;
            least = Math.min(least, cost(k, 0));
        }
        costWithout = least;
    }

    private double cost(int noise, double explained) {
        return family.factor(noise) * (Math.max(squares[noise] - explained, EXHAUSTED * squares[noise]) + 1e-300);
    }

    private double gain(double cost) {
        return n * Math.log(costWithout / cost);
    }

    /** The factor by which a step at each cut lowers the cost; 1 where a side would be too short. */
    double[] stepRatios() {
        double[] costs = new double[n];
        Arrays.fill(costs, costWithout);
        for (int k = noises.first(); k <= noises.last(); k++) {
            double[] score = scores[k];
            double[] information = family.filter(k).information();
            double factor = family.factor(k);
            double total = squares[k];
            double floor = cost(k, total);
            for (int a = SHORTEST; a <= n - SHORTEST; a++) {
                costs[a] = Math.min(costs[a], floor + factor * Math.abs(total - score[a] * score[a] / information[a]));
            }
        }
        for (int a = 0; a < n; a++) {
            costs[a] = costWithout / costs[a];
        }
        return costs;
    }

    /** The gain of a step at each cut. */
    double[] stepGains() {
        double[] gains = stepRatios();
        for (int a = 0; a < n; a++) {
            gains[a] = n * Math.log(gains[a]);
        }
        return gains;
    }

    /** The cut of the best step. */
    int bestStep() {
        return Gains.highest(stepRatios());
    }

    /** The deviance without any signal. */
    double deviance() {
        return n * Math.log(costWithout);
    }

    double lineGain() {
        double least = costWithout;
        for (int k = noises.first(); k <= noises.last(); k++) {
            least = Math.min(least, cost(k, lineScore(k) * lineScore(k) / family.line().information[k]));
        }
        return gain(least);
    }

    double gain(NoiseFamily.Ramp ramp) {
        double least = costWithout;
        for (int k = noises.first(); k <= noises.last(); k++) {
            double score = Vectors.dot(ramp.rises, 0, scores[k], ramp.first + 1, ramp.rises.length);
            least = Math.min(least, cost(k, score * score / ramp.information[k]));
        }
        return gain(least);
    }

    /** The gain of a line together with a step at a cut. */
    double jumpGain(int cut) {
        double least = costWithout;
        for (int k = noises.first(); k <= noises.last(); k++) {
            double line = lineScore(k);
            least = Math.min(
                    least,
                    cost(
                            k,
                            line * line / family.line().information[k]
                                    + besideLine(k, line, family.lineProducts(k), cut)));
        }
        return gain(least);
    }

    /** What a step at each cut adds to the gain of a line; 0 where a side would be too short. */
    double[] jumpGains() {
        double line = lineGain();
        return Vectors.of(n, a -> a < SHORTEST || a > n - SHORTEST ? 0 : jumpGain(a) - line);
    }

    /** The cut of the step that adds most to a line in typical wandering; 0 unless each clearly adds to the other. */
    int bestJump() {
        int k = NoiseFamily.TYPICAL;
        double line = lineScore(k);
        double[] products = family.lineProducts(k);
        int best = 0;
        double most = 0;
        for (int a = SHORTEST_REGIME; a <= n - SHORTEST_REGIME; a++) {
            double explained = besideLine(k, line, products, a);
            if (explained > most) {
                most = explained;
                best = a;
            }
        }
        double ofLine = line * line / family.line().information[k];
        double ofOne = best == 0
                ? 0
                : Math.max(
                        ofLine,
                        scores[k][best] * scores[k][best] / family.filter(k).information()[best]);
        return n * Math.log(cost(k, ofOne) / cost(k, ofLine + most)) > FAIRLY ? best : 0;
    }

    private double lineScore(int noise) {
        if (lineScores == null) {
            lineScores = Vectors.of(
                    scores.length,
                    k -> k < noises.first() ? 0 : Vectors.dot(family.line().rises, 0, scores[k], 1, n - 1));
        }
        return lineScores[noise];
    }

    /** What a step explains once the line is fitted. */
    private double besideLine(int noise, double lineScore, double[] lineProducts, int cut) {
        double slope = lineProducts[cut] / family.line().information[noise];
        double score = scores[noise][cut] - slope * lineScore;
        double information = family.filter(noise).information()[cut];
        return score * score / Math.max(information - slope * lineProducts[cut], EXHAUSTED * information);
    }

    /** The gain of a box, which leaves the level at one cut and returns to it at another. */
    double boxGain(int a, int b) {
        double least = costWithout;
        for (int k = noises.first(); k <= noises.last(); k++) {
            least = Math.min(least, cost(k, family.filter(k).explainedByBox(scores[k], a, b)));
        }
        return gain(least);
    }

    /** The cuts of the box of at most some days that explains most in one noise; none where no box fits. */
    int[] bestBox(int noise, int mostDays) {
        return new EpisodeSearch(family, noise, scores[noise], mostDays).best();
    }

    /** The gains of steps at the first one, two and so on of some cuts, by Cholesky's method. */
    double[] gains(int... cuts) {
        double[] costs = new double[cuts.length];
        Arrays.fill(costs, costWithout);
        double[][] root = new double[cuts.length][cuts.length];
        double[] solved = new double[cuts.length];
        for (int k = noises.first(); k <= noises.last(); k++) {
            double explained = 0;
            for (int i = 0; i < cuts.length; i++) {
                for (int j = 0; j <= i; j++) {
                    double rest = family.filter(k).product(cuts[i], cuts[j]) - Vectors.dot(root[i], 0, root[j], 0, j);
                    root[i][j] = j < i ? rest / root[j][j] : Math.sqrt(rest);
                }
                solved[i] = (scores[k][cuts[i]] - Vectors.dot(root[i], 0, solved, 0, i)) / root[i][i];
                explained += solved[i] * solved[i];
                costs[i] = Math.min(costs[i], cost(k, explained));
            }
        }
        return Vectors.of(cuts.length, i -> gain(costs[i]));
    }

    /** Some cuts, and then those that in turn explain most in one noise, up to a number in all. */
    int[] addSteps(int noise, int[] given, int count) {
        Whitening filter = family.filter(noise);
        double[] score = scores[noise].clone();
        double[] information = filter.information().clone();
        double[][] basis = new double[count][];
        int[] cuts = Arrays.copyOf(given, count);
        for (int i = 0; i < count; i++) {
            cuts[i] = i < given.length ? cuts[i] : strongest(score, information);
            if (cuts[i] < 0 || i + 1 == count) {
                return Arrays.copyOf(cuts, cuts[i] < 0 ? i : count);
            }
            // Gram and Schmidt: what this step explains is taken out of every other.
            int cut = cuts[i];
            basis[i] = filter.products(cut);
            for (int j = 0; j < i; j++) {
                Vectors.add(basis[i], -basis[j][cut], basis[j]);
            }
            takeOut(basis[i], cut, score, information);
        }
        return cuts;
    }

    /** Scales a step's products to unit length, and takes them out of the scores and information of all steps. */
    private void takeOut(double[] column, int cut, double[] score, double[] information) {
        double unit = 1 / Math.sqrt(column[cut]);
        double part = score[cut] * unit;
        for (int a = 0; a < n; a++) {
            column[a] *= unit;
            score[a] -= part * column[a];
            information[a] -= column[a] * column[a];
        }
        Arrays.fill(
                information,
                Math.max(0, cut - SHORTEST_REGIME + 1),
                Math.min(n, cut + SHORTEST_REGIME),
                Double.POSITIVE_INFINITY);
    }

    private int strongest(double[] score, double[] information) {
        int best = -1;
        double most = Double.MIN_NORMAL;
        for (int a = SHORTEST; a <= n - SHORTEST; a++) {
            if (score[a] * score[a] > most * information[a]) {
                most = score[a] * score[a] / information[a];
                best = a;
            }
        }
        return best;
    }
}
