package io.hotspots.core;

import io.hotspots.api.Series;
import io.hotspots.core.internal.stage.PersonData;

/** Shows a participant to the stages, which do not depend on this package. */
record ParticipantData(Participant participant) implements PersonData {
    @Override
    public Series series(String name) {
        return participant.series(name);
    }

    @Override
    public double[] readings(Series rows) {
        return participant.readings(rows);
    }

    @Override
    public boolean isDated() {
        return participant.isDated();
    }

    @Override
    public String label(int day) {
        return participant.label(day);
    }
}
