package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor.Signal;

/** Hands a track its scores clipped more tightly. */
final class WinsorisedTrack implements LevelAndSpreadChart.Track {
    private final Winsoriser winsoriser;
    private final LevelAndSpreadChart.Track track;

    WinsorisedTrack(double deviations, LevelAndSpreadChart.Track track) {
        winsoriser = new Winsoriser(deviations);
        this.track = track;
    }

    @Override
    public void start(double[] baseline) {
        double[] clipped = baseline.clone();
        winsoriser.start(clipped);
        track.start(clipped);
    }

    @Override
    public Signal next(double score, double rounding, Signal rival) {
        return track.next(winsoriser.next(score), rounding, rival);
    }
}
