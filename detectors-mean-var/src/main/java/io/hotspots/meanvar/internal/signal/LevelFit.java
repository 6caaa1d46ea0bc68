package io.hotspots.meanvar.internal.signal;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The level of a stretch, judged on its normal scores and, where they show more, on its values too. */
final class LevelFit {
    private final List<SignalFit> fits;

    /** Ranks hide how large a signal is, and values are misled by skew. The signal decides whether values help. */
    LevelFit(Track track, NoiseFamily family, double[] scores, ToDoubleFunction<SignalFit> signal) {
        SignalFit ranks = new SignalFit(family, scores);
        SignalFit values = new SignalFit(family, track.centred());
        fits = signal.applyAsDouble(values) > signal.applyAsDouble(ranks) ? List.of(ranks, values) : List.of(ranks);
    }

    double gain(ToDoubleFunction<SignalFit> signal) {
        double sum = 0;
        for (SignalFit fit : fits) {
            sum += signal.applyAsDouble(fit);
        }
        return sum / fits.size();
    }

    /** Some gain at each cut. */
    double[] profile(Function<SignalFit, double[]> gains) {
        double[] ofRanks = gains.apply(fits.get(0));
        return fits.size() == 1 ? ofRanks : Gains.withValues(ofRanks, gains.apply(fits.get(1)));
    }
}
