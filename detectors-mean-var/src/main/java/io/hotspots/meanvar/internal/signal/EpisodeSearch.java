package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.SHORTEST;

import io.hotspots.stats.Wandering;

/**
 * Finds the box that explains most of a series in one noise. A box's score is the difference of the scores of its two
 * cuts, so the least and the greatest score in each block of cuts rule out most pairs of blocks at once.
 */
final class EpisodeSearch {
    private static final int BLOCK = 4;

    private final NoiseFamily family;
    private final Whitening filter;
    private final double[] scores;
    private final int mostDays;
    private final int lastCut;

    /** For each width in rows, the least information of a box. */
    private final double[] least;

    private int[] best = {};
    private double most;

    EpisodeSearch(NoiseFamily family, int noise, double[] scores, int mostDays) {
        this.family = family;
        this.scores = scores;
        this.mostDays = mostDays;
        filter = family.filter(noise);
        lastCut = scores.length - SHORTEST;
        least = leastInformation(NoiseFamily.noise(noise), scores.length, Math.min(mostDays, lastCut - SHORTEST));
    }

    /** A box holds at least the information of the plain mean of its rows, and that mean varies most on consecutive days. */
    private static double[] leastInformation(Wandering noise, int rows, int widest) {
        double[] least = new double[Math.max(0, widest + 1)];
        double variance = 0;
        double withEarlier = 0;
        for (int width = 1; width <= widest; width++) {
            variance += 1 + 2 * noise.share() * withEarlier;
            withEarlier = noise.phi() * (1 + withEarlier);
            least[width] = width * width * (1 - (double) width / rows) / variance;
        }
        return least;
    }

    /** The box's two cuts; none where no box fits. */
    int[] best() {
        int widest = least.length - 1;
        int blocks = lastCut / BLOCK + 1;
        double[] low = new double[blocks];
        double[] high = new double[blocks];
        for (int j = 0; j < blocks; j++) {
            low[j] = scores[BLOCK * j];
            high[j] = low[j];
            for (int cut = BLOCK * j + 1; cut < Math.min(lastCut + 1, BLOCK * (j + 1)); cut++) {
                low[j] = Math.min(low[j], scores[cut]);
                high[j] = Math.max(high[j], scores[cut]);
            }
        }
        for (int apart = 0; widest >= SHORTEST && BLOCK * (apart - 1) < widest; apart++) {
            // Information rises with the width and then falls, so it is least at one end of a range of widths.
            double information = Math.min(
                    least[Math.max(SHORTEST, BLOCK * (apart - 1) + 1)],
                    least[Math.min(widest, BLOCK * (apart + 1) - 1)]);
            for (int j = 0; j + apart < blocks; j++) {
                double up = high[j + apart] - low[j];
                double down = high[j] - low[j + apart];
                if (up * up > most * information || down * down > most * information) {
                    weigh(BLOCK * j, BLOCK * (j + apart));
                }
            }
        }
        return best;
    }

    /** Weighs the boxes from one block to another. */
    private void weigh(int from, int to) {
        for (int a = Math.max(SHORTEST, from); a < from + BLOCK; a++) {
            int last = Math.min(Math.min(lastCut, to + BLOCK - 1), a + least.length - 1);
            for (int b = Math.max(to, a + SHORTEST); b <= last; b++) {
                double score = scores[b] - scores[a];
                if (score * score > most * least[b - a] && (long) family.day(b - 1) - family.day(a) < mostDays) {
                    double explained = filter.explainedByBox(scores, a, b);
                    if (explained > most) {
                        most = explained;
                        best = new int[] {a, b};
                    }
                }
            }
        }
    }
}
