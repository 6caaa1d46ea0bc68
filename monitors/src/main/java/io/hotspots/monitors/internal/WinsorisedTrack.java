package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Signal;
import java.util.function.Function;

/** Hands a track its scores clipped more tightly. */
final class WinsorisedTrack implements LevelAndSpreadChart.Track {
    private final Winsoriser winsoriser;
    private final LevelAndSpreadChart.Track track;

    WinsorisedTrack(double deviations, double[] baseline, Function<double[], LevelAndSpreadChart.Track> start) {
        double[] clipped = baseline.clone();
        winsoriser = new Winsoriser(deviations, clipped);
        track = start.apply(clipped);
    }

    @Override
    public void add(double score) {
        track.add(winsoriser.next(score));
    }

    @Override
    public Signal stronger(Signal rival, double rounding, Direction direction) {
        return track.stronger(rival, rounding, direction);
    }
}
