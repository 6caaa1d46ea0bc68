package io.hotspots.core;

import io.hotspots.api.Course;
import io.hotspots.api.Series;
import java.util.List;

/** The course of one of a person's series: its level on each observed day, a band, and its spells. Immutable. */
public final class SeriesCourse {
    private final Series data;
    private final Course course;
    private final double usual;
    private final List<SeriesSpell> spells;

    SeriesCourse(Series data, Course course, double usual, List<SeriesSpell> spells) {
        this.data = data;
        this.course = course;
        this.usual = usual;
        this.spells = List.copyOf(spells);
    }

    /** {@return the series that was smoothed: the observed days, after the recipe's repairs} */
    public Series data() {
        return data;
    }

    /** {@return the level on each of those days, in the data's units} */
    public Series level() {
        return course.level();
    }

    /** {@return the lower end of the level's 95% band} */
    public Series lower() {
        return course.lower();
    }

    /** {@return the upper end of that band} */
    public Series upper() {
        return course.upper();
    }

    /** {@return the person's usual level, which is the median of the level} */
    public double usual() {
        return usual;
    }

    /** {@return the spells, in order of time; none overlap} */
    public List<SeriesSpell> spells() {
        return spells;
    }
}
