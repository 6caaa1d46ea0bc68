package io.hotspots.report.internal.analyze.html;

import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.PersonDigest;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.page.PageContent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A person's row in the table of people. */
final class PersonCells {
    private static final int MOST_LINES = 3;

    private record Group(PageContent.Filter filter, Predicate<PersonDigest> holds) {
        Group(String key, String label, Predicate<PersonDigest> holds) {
            this(new PageContent.Filter(key, label), holds);
        }
    }

    private static final List<Group> GROUPS = List.of(
            new Group("hotspot", "With a hotspot", person -> !person.hotspots().isEmpty()),
            new Group("finding", "With a finding", person -> person.strongest().isPresent()),
            new Group(
                    "high",
                    "High at some time",
                    person -> person.periods().stream().anyMatch(PersonDigest.Period::high)),
            new Group(
                    "low",
                    "Low at some time",
                    person -> person.periods().stream().anyMatch(period -> !period.high())),
            new Group(
                    "nothing",
                    "None of these",
                    person -> person.result().reason().isEmpty() && person.isEmpty()),
            new Group(
                    "warning",
                    "With a warning",
                    person -> !person.result().warnings().isEmpty()),
            new Group(
                    "unanalysed",
                    "Not analysed",
                    person -> person.result().reason().isPresent()));

    static final List<PageContent.Filter> FILTERS =
            GROUPS.stream().map(Group::filter).toList();

    private PersonCells() {}

    static List<String> groups(PersonDigest person) {
        return GROUPS.stream()
                .filter(group -> group.holds.test(person))
                .map(group -> group.filter.key())
                .toList();
    }

    static List<PageContent.Cell> of(ReportSetup setup, PersonDigest person) {
        List<PageContent.Cell> cells = new ArrayList<>();
        if (setup.smooths()) {
            cells.add(periods(person));
        }
        cells.add(strongest(person));
        if (!setup.rules(setup.lead()).isEmpty()) {
            cells.add(hotspots(person));
        }
        return cells;
    }

    /** Sorted by the days on which the self-report was high or low. */
    private static PageContent.Cell periods(PersonDigest person) {
        return cell(
                "Periods",
                person.periods().stream()
                        .mapToInt(period -> period.days().length())
                        .sum(),
                person.periods().stream()
                        .map(period -> new PageContent.Phrase(period.high() ? "up" : "down", person.tell(period)))
                        .toList());
    }

    /** Sorted by its size, in the data's units. */
    private static PageContent.Cell strongest(PersonDigest person) {
        String heading = "Strongest finding";
        if (person.strongest().isEmpty()) {
            return cell(
                    heading,
                    0,
                    Wording.whyNot(person.result()).map(why -> new PageContent.Phrase("soft", why)).stream()
                            .toList());
        }
        PersonDigest.Strongest found = person.strongest().get();
        return new PageContent.Cell(
                heading,
                found.size(),
                List.of(
                        new PageContent.Phrase(found.way(), found.what()),
                        new PageContent.Phrase("soft", found.particulars())));
    }

    /** Sorted by the firm ones, and then by all. */
    private static PageContent.Cell hotspots(PersonDigest person) {
        long firm = person.hotspots().stream().filter(HotspotView::isFirm).count();
        int all = person.hotspots().size();
        return cell(
                "Hotspots",
                firm + all / (all + 1.0),
                person.hotspots().stream()
                        .map(spot -> new PageContent.Phrase("", person.tell(spot)))
                        .toList());
    }

    private static PageContent.Cell cell(String heading, double order, List<PageContent.Phrase> lines) {
        int shown = lines.size() > MOST_LINES ? MOST_LINES - 1 : lines.size();
        List<PageContent.Phrase> phrases = new ArrayList<>(lines.subList(0, shown));
        if (shown < lines.size()) {
            phrases.add(new PageContent.Phrase("soft", "and " + (lines.size() - shown) + " more"));
        }
        return new PageContent.Cell(heading, order > 0 ? order : null, phrases);
    }
}
