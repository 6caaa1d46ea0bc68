package io.hotspots.core.internal.finding;

import io.hotspots.core.internal.search.Found;
import java.util.List;

/** A search with its tested findings, and the tracks in which they were sought. */
public final class Tested {
    public final Found found;

    /** None where the findings do not rest on the test of the whole record. */
    final List<Source> sources;

    Tested(Found found, List<Source> sources) {
        this.found = found;
        this.sources = sources;
    }
}
