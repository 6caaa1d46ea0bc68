package io.hotspots.core.internal.summary;

import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import io.hotspots.core.internal.panel.PanelMember;
import java.util.List;
import java.util.Optional;

/**
 * People's summaries on the first days of the study alone, for groups that were followed for different times. Spells and
 * findings rest on the whole record, so the summaries are given none.
 */
final class CommonDays {
    private CommonDays() {}

    /** The columns of the summaries of persons, whose labels name the days. */
    static List<SummaryColumn> summaries(StudyDesign design, List<PanelMember> members, int days) {
        SummaryTable table = new SummaryTable();
        for (int place = 0; place < members.size(); place++) {
            PanelMember member = members.get(place);
            Summary.Person person = new Summary.Person(
                    cut(member, design.y(), days),
                    design.measures().stream()
                            .map(name -> cut(member, name, days))
                            .filter(series -> series.size() > 0)
                            .toList(),
                    List.of(),
                    Optional.empty());
            table.add(
                    place,
                    SummaryTable.Row.of(
                            design.summaries(),
                            (plugin, arguments) -> plugin.ofPerson(person, arguments).stream()
                                    .map(one -> new Summary.Value(
                                            one.name(),
                                            one.label() + " on days 1 to " + days,
                                            one.series(),
                                            one.value(),
                                            one.standardError()))
                                    .toList()),
                    1);
        }
        return table.columns();
    }

    private static Series cut(PanelMember member, String name, int days) {
        return member.series(name).onDays(day -> day - member.start < days);
    }
}
