package io.hotspots.core.internal.panel;

import io.hotspots.api.Series;
import io.hotspots.core.internal.search.Columns;
import io.hotspots.stats.WildDays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the cohort's stage keeps of one person's series. Wild days, such as typing errors, are tamed. */
public final class PanelMember {
    /** The day of the first self-report, from which the person's days in the study are counted. */
    public final int start;

    final boolean dated;

    /** The site or team, whose people share a calendar; empty where there is none. */
    final String stratum;

    private final Map<String, DailyValues> variables = new HashMap<>();

    /** Takes series that have rows, the self-report first. */
    public PanelMember(List<Series> series, boolean dated, String stratum) {
        this.dated = dated;
        this.stratum = stratum;
        start = series.get(0).day(0);
        series.forEach(one -> variables.put(one.name(), DailyValues.of(WildDays.tamed(one))));
    }

    /** A variable; it has no rows where the person lacks it. */
    public Series series(String name) {
        DailyValues values = variables.get(name);
        return values == null ? Series.of(name) : values.series();
    }

    /** Some variables on the days that have them all. */
    List<Series> onSharedDays(List<String> names) {
        return Columns.common(names.stream().map(this::series).toList());
    }
}
