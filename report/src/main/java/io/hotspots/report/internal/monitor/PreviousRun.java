package io.hotspots.report.internal.monitor;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.hotspots.api.Interval;
import io.hotspots.api.SettingException;
import io.hotspots.core.Alarm;
import io.hotspots.core.Replay;
import io.hotspots.report.internal.format.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * The alarms of the run before this one, from which each alarm learns when it was first seen. An alarm that arrives with
 * late rows is then new, however old its days are.
 */
public final class PreviousRun {
    /** For a first run. */
    public static final PreviousRun NONE = new PreviousRun();

    /** An alarm of that run, with its days from the onset on. */
    private record Known(String series, Interval days, int firstSeen) {}

    private final Map<String, List<Known>> alarms = new HashMap<>();
    private final Set<String> series = new HashSet<>();

    /** Whether that run's results held everybody who was watched. */
    private boolean whole;

    private PreviousRun() {}

    /** The run that wrote a {@code result.json}; none if there is no such file, or if its days are of another kind. */
    public static PreviousRun read(Path result, MonitorDates dates) throws IOException {
        if (!Files.exists(result)) {
            return NONE;
        }
        JsonNode json;
        try {
            json = Json.mapper().readTree(result.toFile());
        } catch (JsonProcessingException e) {
            throw new SettingException(result
                    + " is damaged, so it cannot tell which alarms were seen; remove it, or choose another --out");
        }
        if (dates.parse(json.path("until").asText()).isEmpty()) {
            return NONE;
        }
        PreviousRun run = new PreviousRun();
        run.whole = json.at("/provenance/recipes/0/only").isEmpty();
        for (JsonNode person : json.path("participants")) {
            person.path("series")
                    .forEach(one -> run.series.add(one.path("series").asText()));
            List<Known> known = new ArrayList<>();
            for (JsonNode alarm : person.path("alarms")) {
                int day = dates.parse(alarm.path("time").asText()).orElseThrow();
                known.add(new Known(
                        alarm.path("series").asText(),
                        new Interval(dates.parse(alarm.path("onset").asText()).orElse(day), day),
                        dates.parse(alarm.path("firstSeen").asText()).orElse(day)));
            }
            run.alarms.put(person.path("id").asText(), known);
        }
        return run;
    }

    /**
     * The day on which each of a person's alarms was first seen. Late rows can move an alarm by some days, so one whose days
     * overlap those of an alarm that has gone is that alarm.
     */
    Map<Alarm, Integer> firstSeen(Replay replay, MonitorDates dates) {
        String id = replay.participant().id();
        List<Known> unmatched = new ArrayList<>(alarms.getOrDefault(id, List.of()));
        Map<Alarm, Integer> firstSeen = new HashMap<>();
        for (BiPredicate<Alarm, Interval> same : List.<BiPredicate<Alarm, Interval>>of(
                (alarm, days) -> alarm.day() == days.last(),
                (alarm, days) -> alarm.onset() <= days.last() && days.first() <= alarm.day())) {
            for (Alarm alarm : replay.alarms()) {
                Optional<Known> match = unmatched.stream()
                        .filter(known -> known.series.equals(alarm.series()) && same.test(alarm, known.days))
                        .findFirst();
                if (match.isPresent() && !firstSeen.containsKey(alarm)) {
                    unmatched.remove(match.get());
                    firstSeen.put(alarm, Math.min(match.get().firstSeen, dates.last()));
                }
            }
        }
        for (Alarm alarm : replay.alarms()) {
            boolean wouldHaveSeen = series.contains(alarm.series()) && (whole || alarms.containsKey(id));
            int known = replay.knownOn(alarm);
            // A first run takes its older alarms as seen on their own days, or they would all be new in the next.
            firstSeen.putIfAbsent(
                    alarm, wouldHaveSeen || (dates.isInLastWeek(known) && dates.isNew(known)) ? dates.last() : known);
        }
        return firstSeen;
    }
}
