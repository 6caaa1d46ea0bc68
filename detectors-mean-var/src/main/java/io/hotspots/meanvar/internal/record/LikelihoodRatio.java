package io.hotspots.meanvar.internal.record;

import io.hotspots.api.Arguments;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.meanvar.internal.signal.LocalTest;
import io.hotspots.meanvar.internal.signal.NullTables;
import io.hotspots.meanvar.internal.signal.Track;
import java.util.Optional;

/**
 * A Monte Carlo likelihood ratio test of steps, episodes and slopes against autocorrelated noise. It is the test of the
 * preset {@code calibrated}.
 */
public final class LikelihoodRatio implements RecordTest {
    @Override
    public String name() {
        return "likelihood-ratio";
    }

    @Override
    public String description() {
        return "Abrupt changes, episodes and gradual changes in level or spread, against diaries that only wander.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of(
                "Each series, without any clear weekly rhythm, was tested as a whole for abrupt changes, episodes and gradual changes by a"
                        + " likelihood ratio that allows for autocorrelated noise, with p-values from up to 999 simulated series"
                        + " in which nothing changed. Each measure was also tested on the dates of the self-report's findings, if it had any.");
    }

    @Override
    public Result test(Series series, Context context, Arguments arguments) {
        BinarySegmentation search = new BinarySegmentation(track(series, context), context);
        return new Result(
                search.pValue(), ShapeClassifier.findings(search.partition(), context.alpha(), search::ownPValue));
    }

    @Override
    public Optional<DatedResult> testOn(Series series, Dates dates, Context context, Arguments arguments) {
        return Optional.of(track(series, context))
                .filter(Track::isTestable)
                .map(track -> new LocalTest(track, new NullTables(context), context.alpha()))
                .map(test -> dates.episode() ? test.episode(dates.days()) : test.step(dates.days(), dates.lag()));
    }

    private static Track track(Series series, Context context) {
        return Track.standard(series, context.target(), context.spreads());
    }
}
