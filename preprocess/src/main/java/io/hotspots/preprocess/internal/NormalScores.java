package io.hotspots.preprocess.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Rank i gets Phi^-1((i - 0.5)/n), and tied values share the mean of their scores. */
public final class NormalScores implements Preprocessor {
    private static final int LONGEST_KEPT = 10_000;

    /** The scores of recent lengths: surrogates ask for the same length thousands of times. */
    private static final AtomicReferenceArray<double[]> RECENT = new AtomicReferenceArray<>(256);

    @Override
    public String name() {
        return "normal-scores";
    }

    @Override
    public String description() {
        return "Replaces values by the normal scores of their ranks, with no randomness.";
    }

    @Override
    public Kind kind() {
        return Kind.RANK_TRANSFORM;
    }

    @Override
    public Series apply(Series series, Context context, Arguments arguments) {
        double[] values = series.values();
        int n = values.length;
        int[] order = Ranks.order(values);
        double[] scores = scores(n);
        double[] z = new double[n];
        double shown = 0;
        double lost = 0;
        int end;
        for (int first = 0; first < n; first = end) {
            double value = values[order[first]];
            double sum = scores[first];
            for (end = first + 1; end < n && values[order[end]] == value; end++) {
                sum += scores[end];
            }
            double shared = end == first + 1 ? sum : sum / (end - first);
            for (int i = first; i < end; i++) {
                z[order[i]] = shared;
                lost += (scores[i] - shared) * (scores[i] - shared);
            }
            shown += shared * sum;
        }
        return series.withValues(z).withTieShare(series.isConstant() ? 0 : lost / shown);
    }

    private static double[] scores(int n) {
        int slot = n % RECENT.length();
        double[] scores = RECENT.get(slot);
        if (scores == null || scores.length != n) {
            scores = new double[n];
            Arrays.setAll(scores, i -> Normal.quantile((i + 0.5) / n));
            if (n <= LONGEST_KEPT) {
                RECENT.set(slot, scores);
            }
        }
        return scores;
    }
}
