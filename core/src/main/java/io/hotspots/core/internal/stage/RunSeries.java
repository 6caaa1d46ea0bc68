package io.hotspots.core.internal.stage;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Series;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.plugin.BoundSearch;
import io.hotspots.core.internal.search.Channel;
import io.hotspots.core.internal.search.Columns;
import io.hotspots.core.internal.search.Steps;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The series of one run, on the days that its plan analyses, with their transforms.
 *
 * @param channels by role, Y first
 * @param passiveRoles the roles that are no self-report
 * @param unpairedDays the days set aside because one variable had a value and another had none
 */
public record RunSeries(Map<String, Channel> channels, List<String> passiveRoles, int unpairedDays) {
    public static RunSeries of(Plan plan, Map<String, Series> repaired, PersonData person, Remarks remarks) {
        List<Series> own = List.copyOf(repaired.values());
        List<Series> common = Columns.common(own);
        if (!plan.paired && common.get(0).size() == 0 && own.stream().allMatch(series -> series.size() > 0)) {
            remarks.warn(own.stream().map(Series::name).collect(Collectors.joining(" and "))
                    + " have no day in common, so a hotspot can hardly be found; check their dates");
        }
        List<Series> data = plan.paired ? common : own;
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (String role : repaired.keySet()) {
            Series series = data.get(channels.size());
            channels.put(
                    role,
                    new Channel(series, new Steps(plan.steps(series.name(), false), person::series), plan.shapes));
        }
        return new RunSeries(
                channels,
                channels.keySet().stream().skip(plan.selfReports.size()).toList(),
                data.equals(own) ? 0 : daysInAny(own) - data.get(0).size());
    }

    private static int daysInAny(List<Series> series) {
        int count = 0;
        for (int i = 0; i < series.size(); i++) {
            Series unseen = series.get(i);
            for (Series earlier : series.subList(0, i)) {
                unseen = unseen.onDays(day -> earlier.rowOf(day) < 0);
            }
            count += unseen.size();
        }
        return count;
    }

    /** The series that a search reads, without their transforms where one of its features needs their own units. */
    public List<Channel> channels(BoundSearch search) {
        return search.series().stream()
                .map(role -> search.needsUnits(role) ? channel(role).withoutTransforms() : channel(role))
                .toList();
    }

    /** A role's series. Y answers to its column's name too. */
    public Channel channel(String role) {
        return requireNonNull(channels.getOrDefault(role, channels.get(Plan.Y)));
    }

    public List<String> names(Collection<String> roles) {
        return roles.stream()
                .map(role -> channel(role).data().name())
                .distinct()
                .toList();
    }
}
