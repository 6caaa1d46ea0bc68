package io.hotspots.report.internal.monitor;

import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.Templates;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.page.PageContent;
import io.hotspots.report.internal.page.Strip;
import java.util.List;

/** The report of {@code monitor}: the call list, and each person's view. */
final class MonitorPages implements PageContent<PersonStatus, MonitorReport> {
    private final MonitorReport report;
    private final MonitorSections sections;
    private final String command;

    record Opening(MonitorReport report, String aid, List<String> events) {}

    record Person(
            String status, List<MonitorSections.Line> now, List<MonitorSections.Line> earlier, List<String> warnings) {}

    MonitorPages(MonitorReport report, String command) {
        this.report = report;
        this.command = command;
        sections = new MonitorSections(report);
    }

    @Override
    public PersonPage person(PersonStatus person) {
        Participant who = person.replay().participant();
        CallListRow row = new CallListRow(person);
        AlarmCharts charts = new AlarmCharts(person);
        return new PersonPage(
                person.id(),
                who.span().map(span -> Wording.period(who, span)).orElse(""),
                row.rank(),
                row.groups(),
                row.cells(),
                Strip.of(who, person.replay().series(person.leading().name()), charts.timeline()),
                Templates.html(
                        "monitor/person",
                        new Person(
                                row.status() + ", as of "
                                        + person.dates().day(person.dates().last()),
                                sections.pressing(person),
                                sections.earlier(person),
                                person.doubts())),
                charts.drawing());
    }

    @Override
    public List<String> guide() {
        return report.cautions();
    }

    @Override
    public Overview overview(MonitorReport cohort) {
        return new Overview(
                cohort.title(),
                Templates.html(
                        "monitor/opening",
                        new Opening(
                                cohort,
                                MonitorReport.RESEARCH_AID,
                                cohort.events().map(CaughtEventsText::sentences).orElse(List.of()))),
                CallListRow.filters(cohort.monitoring.watched().get(0)),
                List.of(),
                guide(),
                new Sources(
                        cohort.monitoring.toYaml().lines().toList(),
                        cohort.cohort.sources(),
                        cohort.notes(),
                        command,
                        ""));
    }
}
