package io.hotspots.core;

import io.hotspots.api.Series;
import io.hotspots.core.internal.stage.PersonData;
import java.util.List;
import java.util.function.IntPredicate;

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
    public List<String> suspicions(List<String> variables, IntPredicate days) {
        return participant.suspects().stream()
                .filter(suspect -> variables.contains(suspect.series()))
                .filter(suspect -> suspect.days().stream().anyMatch(days::test))
                .map(Suspect::warning)
                .toList();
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
