package io.hotspots.core.internal.search;

import io.hotspots.api.Series;
import io.hotspots.stats.WildDays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A series on its way into the detectors of one run, which share the work of transforming it. */
public final class Channel {
    private final Series data;
    private final Series wild;
    private final Steps transforms;
    private @Nullable Series whole;

    /**
     * Pairs a series with its transforms.
     *
     * @param data the series in its own units, after repairs
     * @param robust whether each wild day is read as the days around it
     */
    public Channel(Series data, Steps transforms, boolean robust) {
        this.data = robust ? WildDays.tamed(data) : data;
        this.transforms = transforms;
        wild = this.data.equals(data)
                ? data.slice(0, 0)
                : data.onDays(day -> data.value(data.rowOf(day)) != this.data.value(data.rowOf(day)));
    }

    private Channel(Series data, Series wild, Steps transforms) {
        this.data = data;
        this.wild = wild;
        this.transforms = transforms;
    }

    /** Other values on their way through the same transforms. */
    Channel with(Series other) {
        return new Channel(other, wild, transforms);
    }

    public Channel withoutTransforms() {
        return new Channel(data, wild, new Steps(List.of(), Series::of));
    }

    /** The wild days, as they were recorded. */
    Series wild() {
        return wild;
    }

    public Series data() {
        return data;
    }

    Steps transforms() {
        return transforms;
    }

    /** The whole series, transformed. Every caller must give the same random numbers. */
    Series whole(RandomGenerator random, Consumer<String> warnings) {
        if (whole == null) {
            whole = Columns.rescaled(transforms.apply(data, random, warnings));
        }
        return whole;
    }
}
