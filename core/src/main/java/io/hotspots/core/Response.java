package io.hotspots.core;

import io.hotspots.api.Change;
import io.hotspots.api.Episode;
import io.hotspots.api.Shift;
import io.hotspots.core.internal.finding.LocalResult;
import java.util.Optional;

/** What a passive measure did on the dates of one of the self-report's findings, whether or not it moved. Immutable. */
public final class Response {
    private final LocalResult result;

    Response(LocalResult result) {
        this.result = result;
    }

    /** {@return the self-report's abrupt change, or the onset of its episode} */
    public Change change() {
        return result.change();
    }

    /** {@return the self-report's episode, where the finding is one} */
    public Optional<Episode> episode() {
        return result.episode();
    }

    /**
     * {@return the measure's mean before and after the change; for an episode, usually and on its days} Its
     * {@link Shift#series()} names the measure. It has {@link Shift#moved()} where the measure has a finding on those
     * dates, by its own search or by this look.
     */
    public Shift shift() {
        return result.shift();
    }

    /** {@return the chance of so clear a change on those dates in a measure that only wanders} It can be small where the measure has not {@link Shift#moved()} on those dates, because its change is better dated elsewhere, or is a slope. */
    public double pValue() {
        return result.pValue();
    }

    /** {@return the share of all dates in the measure's record on which this look would have prompted a finding} */
    public double chance() {
        return result.chance();
    }
}
