package io.hotspots.preprocess.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import io.hotspots.stats.Normal;
import java.util.Optional;

/** Rank i gets Phi^-1((i - 0.5)/n), and tied values share the mean of their scores. */
public final class NormalScores implements Preprocessor {
    @Override
    public String name() {
        return "normal-scores";
    }

    @Override
    public String description() {
        return "Replaces values by the normal scores of their ranks, with no randomness.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of("Values were replaced by their normal scores.");
    }

    @Override
    public Kind kind() {
        return Kind.RANK_TRANSFORM;
    }

    @Override
    public Series apply(Series series, Context context, Arguments arguments) {
        return Normal.scores(series);
    }
}
