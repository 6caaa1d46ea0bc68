package io.hotspots.core;

import io.hotspots.api.Interval;
import io.hotspots.core.internal.cohort.CohortAnalysis;
import io.hotspots.core.internal.coincidence.SharedWeekScan;
import java.time.LocalDate;

/**
 * A week in which far more people changed than in the weeks around it, as at a lockdown or a new version of an app.
 * Such a change is no personal event. Immutable.
 */
public final class SharedWeek {
    private final String preset;
    private final String series;
    private final boolean dated;
    private final SharedWeekScan.Week week;

    SharedWeek(String preset, CohortAnalysis.BusyWeek busy) {
        this.preset = preset;
        series = busy.series();
        dated = busy.dated();
        week = busy.week();
    }

    /** {@return the name of the analysis} */
    public String preset() {
        return preset;
    }

    /** {@return the variable that changed: Y or an X} */
    public String series() {
        return series;
    }

    /** {@return the seven days that hold the changes, each dated by the last day of its old regime} */
    public Interval days() {
        return week.days();
    }

    /** {@return whether the days are dates, as given by {@link LocalDate#toEpochDay()}, and not days of the study} */
    public boolean isDated() {
        return dated;
    }

    /**
     * {@return a day as text: an ISO date or a number}
     *
     * @param day the day
     */
    public String label(int day) {
        return dated ? LocalDate.ofEpochDay(day).toString() : Integer.toString(day);
    }

    /** {@return how many people changed in the week} */
    public int changed() {
        return week.changed();
    }

    /** {@return how many people were observed in the week} */
    public int observed() {
        return week.observed();
    }

    /** {@return how many would have changed at the rate of the four weeks on either side} */
    public double expected() {
        return week.expected();
    }
}
