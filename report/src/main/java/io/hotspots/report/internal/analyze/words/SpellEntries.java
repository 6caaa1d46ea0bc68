package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.core.SeriesSpell;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.model.EpisodeSpells;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Words one person's spells beside the findings of an analysis. Only the leading analysis has any. */
final class SpellEntries {
    private static final String BEYOND = "beyond the person's usual wandering";

    private final Participant person;
    private final List<String> selfReports;
    private final double alpha;
    private final List<Change> steps;
    private final List<EpisodeSpells> series;

    SpellEntries(ReportSetup setup, ParticipantResult result, String analysis, List<Run> runs) {
        person = result.participant();
        selfReports = setup.selfReports();
        alpha = Double.parseDouble(setup.alpha(analysis));
        List<Detection> searches = runs.stream()
                .flatMap(run -> run.detections().stream())
                .distinct()
                .toList();
        List<Episode> episodes =
                searches.stream().flatMap(found -> found.episodes().stream()).toList();
        steps = searches.stream()
                .flatMap(found -> new DetectionView(found).steps().stream())
                .toList();
        series = result.courses().stream()
                .filter(course -> analysis.equals(setup.lead()))
                .map(course -> new EpisodeSpells(course, episodes))
                .toList();
    }

    /** Whether the findings in some variables are among the periods with which a person's part opens. */
    boolean opensWith(List<String> variables) {
        return !series.isEmpty() && selfReports.containsAll(variables);
    }

    /** The spells of the self-reports that no episode tells. */
    List<SeriesSpell> untested() {
        return series.stream()
                .filter(one -> selfReports.contains(one.course().data().name()))
                .flatMap(one -> one.untested().stream())
                .toList();
    }

    /** The spells as which an episode is told, if it holds several. */
    List<SeriesSpell> parts(Episode episode) {
        return series.stream().flatMap(one -> one.parts(episode).stream()).toList();
    }

    PersonAccount.Entry entry(SeriesSpell spell) {
        return entry(spell, "", List.of());
    }

    /** A spell that is one of an episode's {@link #parts}. */
    PersonAccount.Entry entry(SeriesSpell spell, Episode whole, boolean prompted, List<String> cautions) {
        return entry(
                spell,
                "; part of an episode " + Wording.during(person, whole.period()) + " that "
                        + (prompted ? "was found on the dates of the self-report's change" : "is " + BEYOND)
                        + Wording.bracketed(Wording.pIs(whole.pValue())),
                cautions);
    }

    private PersonAccount.Entry entry(SeriesSpell spell, String more, List<String> cautions) {
        EpisodeSpells matched = matched(spell.series());
        Series data = matched.course().data();
        Interval days = spell.period();
        int observed = data.rowUpTo(days.last()) - data.rowFrom(days.first()) + 1;
        PersonAccount.Move own = SpellWords.period(person, subject(spell.series()), days, spell.usual(), spell.during())
                .and(Wording.bracketed(
                                2 * observed < days.length() ? Wording.count(observed, "value") : "",
                                days.last() == data.day(data.size() - 1) ? "to the end of the record" : "")
                        + more);
        // Beside an abrupt change, the measures are told there.
        List<PersonAccount.Move> measures =
                matched.isRegime(spell, steps) ? List.of() : SpellWords.measures(spell, alpha);
        return new PersonAccount.Entry(
                Wording.period(person, days),
                Stream.concat(Stream.of(own), measures.stream()).toList(),
                "spell",
                Wording.count(days.length(), "day")
                        + (observed < days.length() ? ", " + observed + " with a value" : ""),
                "",
                "",
                "",
                List.of(),
                cautions);
    }

    /** An episode in the level of a self-report, in the words of a spell. */
    Optional<PersonAccount.Move> move(Episode episode) {
        Shift shift = episode.shift();
        return series.stream()
                .filter(one -> EpisodeSpells.isOfLevel(one.course(), shift) && selfReports.contains(shift.series()))
                .findFirst()
                .map(one -> SpellWords.period(
                                person,
                                subject(shift.series()),
                                episode.period(),
                                shift.display().before(),
                                shift.display().after())
                        .and(", which is " + BEYOND));
    }

    /** How a gradual change went, where the course shows that it has no one slope. */
    Optional<PersonAccount.Move> bend(Drift drift) {
        return series.stream()
                .flatMap(one -> Bend.in(one.course(), drift).stream())
                .findFirst()
                .map(bend -> bend.words(person, drift));
    }

    /** A sentence for each measure with spells that neither its findings nor a spell of Y tells. */
    List<String> ofMeasures() {
        List<SeriesSpell> ofY = untested().stream()
                .filter(spell -> !matched(spell.series()).isRegime(spell, steps))
                .toList();
        return series.stream()
                .filter(one -> !selfReports.contains(one.course().data().name()))
                .map(one -> one.untested().stream()
                        .filter(spell ->
                                !one.isRegime(spell, steps) && ofY.stream().noneMatch(other -> tells(other, spell)))
                        .toList())
                .filter(spells -> !spells.isEmpty())
                .map(spells -> SpellWords.list(person, spells))
                .toList();
    }

    /** Whether a spell of Y has much the same days as a measure's spell, and says the same of the measure. */
    private boolean tells(SeriesSpell ofY, SeriesSpell ofMeasure) {
        return EpisodeSpells.sharedDays(ofY.period(), ofMeasure.period()) >= 0.5
                && ofY.measures().stream()
                        .anyMatch(measure -> measure.series().equals(ofMeasure.series())
                                && measure.p() <= alpha
                                && ofMeasure.direction().sign() * (measure.during() - measure.usual()) > 0);
    }

    /** A single self-report goes without saying. */
    private String subject(String name) {
        return selfReports.equals(List.of(name)) ? "" : name;
    }

    private EpisodeSpells matched(String name) {
        return series.stream()
                .filter(one -> one.course().data().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
