package io.hotspots.core;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.HotspotRule;
import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.plugin.Guard;
import io.hotspots.core.internal.search.Channel;
import io.hotspots.core.internal.search.Columns;
import io.hotspots.core.internal.search.Pipeline;
import io.hotspots.core.internal.search.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the runs of one plan for one person and one X: lines the series up, runs the detectors, applies the rules. */
final class RunBuilder {
    private final ParticipantAnalysis person;
    private final Plan plan;
    private final List<String> passiveRoles;
    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private final int unpairedDays;

    RunBuilder(ParticipantAnalysis person, Plan plan, List<String> passiveRoles, String x) {
        this.person = person;
        this.plan = plan;
        this.passiveRoles = passiveRoles;
        List<String> roles =
                Stream.concat(Stream.of(Plan.Y), passiveRoles.stream()).toList();
        List<Series> own = roles.stream()
                .map(role -> person.repaired(plan, role.equals(Plan.Y) ? person.y : role.equals(Plan.X) ? x : role))
                .toList();
        if (!plan.paired
                && own.size() > 1
                && own.stream().allMatch(series -> series.size() > 0)
                && Columns.common(own).get(0).size() == 0) {
            person.warn(own.stream().map(Series::name).collect(Collectors.joining(" and "))
                    + " have no day in common, so a hotspot can hardly be found; check their dates");
        }
        List<Series> data = plan.paired ? Columns.common(own) : own;
        for (int i = 0; i < roles.size(); i++) {
            String name = data.get(i).name();
            Steps transforms =
                    new Steps(plan.preprocessing.of(name, name.equals(person.y), false), person.participant::series);
            channels.put(roles.get(i), new Channel(data.get(i), transforms));
        }
        unpairedDays = data.equals(own)
                ? 0
                : (int) own.stream()
                                .flatMapToInt(series -> Arrays.stream(series.days()))
                                .distinct()
                                .count()
                        - data.get(0).size();
    }

    /** The run, unless no window fits the anchor. */
    Optional<Run> build(List<Integer> windows) {
        return detect(plan.anchor, windows).map(anchor -> {
            Findings findings = new Findings(anchor.detection, windows);
            List<Run.Finding> hotspots = new ArrayList<>();
            if (!passiveRoles.isEmpty()) {
                plan.rules.forEach(rule -> hotspots.addAll(apply(rule, findings)));
            }
            String x = passiveRoles.isEmpty() ? null : String.join("+", names(passiveRoles));
            return new Run(plan.name, x, anchor.windows, unpairedDays, findings.all, hotspots);
        });
    }

    private static List<Run.Finding> apply(Bound<HotspotRule> rule, Findings findings) {
        List<Hotspot> hotspots = rule.call((plugin, arguments) -> List.copyOf(plugin.find(findings, arguments)));
        Series rows = findings.anchor().curve();
        for (Hotspot hotspot : hotspots) {
            int found = rows.rowOf(hotspot.period().first());
            int row = found >= 0 ? found : -1 - found;
            Guard.require(
                    row < rows.size() && rows.day(row) <= hotspot.period().last(),
                    rule.name(),
                    "returned a hotspot that holds no analysed day");
        }
        return hotspots.stream()
                .sorted(Comparator.comparingInt(hotspot -> hotspot.period().first()))
                .map(hotspot -> new Run.Finding(rule.name(), hotspot))
                .toList();
    }

    private record Outcome(Detection detection, List<Integer> windows) {}

    private Optional<Outcome> detect(BoundDetector detector, List<Integer> windows) {
        List<Channel> read = detector.series().stream().map(this::channel).toList();
        Pipeline pipeline = new Pipeline(detector, read, person.seed);
        List<String> names = names(plan.paired ? channels.keySet() : detector.series());

        List<Integer> fitting = person.fitting(plan, detector, pipeline.size(), names, windows);
        return fitting.isEmpty()
                ? Optional.empty()
                : Optional.of(new Outcome(person.detect(plan, detector, read, pipeline, fitting), fitting));
    }

    private Channel channel(String role) {
        return requireNonNull(channels.get(plan.isY(role) ? Plan.Y : role));
    }

    private List<String> names(Collection<String> roles) {
        return roles.stream()
                .map(role -> channel(role).data().name())
                .distinct()
                .toList();
    }

    /** What the rules see. */
    private final class Findings implements HotspotRule.Evidence {
        private final List<Integer> windows;
        private final List<Detection> all = new ArrayList<>();
        private final List<Detection> cross = new ArrayList<>();
        private final List<Detection> passive = new ArrayList<>();
        private boolean passiveSought;

        Findings(Detection anchor, List<Integer> windows) {
            this.windows = windows;
            all.add(anchor);
            for (BoundDetector detector : plan.cross(passiveRoles.contains(Plan.X))) {
                boolean withoutY = detector.series().stream().noneMatch(plan::isY);
                passiveSought |= withoutY;
                add(detector, withoutY).ifPresent(cross::add);
            }
        }

        @Override
        public Detection anchor() {
            return all.get(0);
        }

        @Override
        public List<Detection> cross() {
            return List.copyOf(cross);
        }

        @Override
        public List<Detection> passive() {
            if (!passiveSought) {
                passiveSought = true;
                passiveRoles.forEach(role -> add(plan.mirror(role), true));
            }
            return List.copyOf(passive);
        }

        private Optional<Detection> add(BoundDetector detector, boolean withoutY) {
            Optional<Detection> found = detect(detector, windows).map(Outcome::detection);
            found.ifPresent(all::add);
            found.filter(unused -> withoutY).ifPresent(passive::add);
            return found;
        }
    }
}
