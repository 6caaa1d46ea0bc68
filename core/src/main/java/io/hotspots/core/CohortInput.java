package io.hotspots.core;

import io.hotspots.api.Change;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.api.Spell;
import io.hotspots.api.Summary;
import io.hotspots.core.internal.cohort.AnalysedPerson;
import io.hotspots.core.internal.summary.StudyAnswers;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Shows a person's result to the cohort's stage, which does not depend on this package. */
final class CohortInput {
    private CohortInput() {}

    /** The result under the analysis of a name. */
    static AnalysedPerson of(ParticipantResult result, String preset) {
        Participant person = result.participant();
        return new AnalysedPerson(
                new AnalysedPerson.PersonRecord(
                        new StudyAnswers.Person(person.id(), person.facts()),
                        name -> result.course(name).map(CohortInput::spells),
                        person.isDated(),
                        person::series,
                        result.data().stream().map(Coverage::series).toList(),
                        person.eventPeriods()),
                result.runs().stream()
                        .filter(run -> run.preset().equals(preset) && !run.isJoint())
                        .map(CohortInput::of)
                        .toList());
    }

    private static AnalysedPerson.AnalysedRun of(Run run) {
        return new AnalysedPerson.AnalysedRun(
                run.measures(),
                run.detections(),
                run.passive(),
                x -> hotspots(run, x),
                (x, change) -> prompting(run, x, change),
                // Findings that the run does not report have no intervals, and so no known order.
                pair -> run.source(pair.x()).isPresent() && new Concordance(run, pair).orderKnown(),
                pair -> run.source(pair.x()).isEmpty()
                        || new Concordance(run, pair).firm().orElse(false));
    }

    private static Summary.Spells spells(SeriesCourse course) {
        Function<Spell.Direction, List<Interval>> periods = direction -> course.spells().stream()
                .filter(spell -> spell.direction() == direction)
                .map(SeriesSpell::period)
                .toList();
        return new Summary.Spells(periods.apply(Spell.Direction.HIGH), periods.apply(Spell.Direction.LOW));
    }

    private static Set<Hotspot.Pair> hotspots(Run run, String x) {
        return run.hotspots().stream()
                .flatMap(finding -> run.concordances(finding.hotspot()).stream()
                        .filter(one -> one.measures().contains(x))
                        .limit(1))
                .map(Concordance::pair)
                .collect(Collectors.toSet());
    }

    private static double prompting(Run run, String x, Change change) {
        return run.responses().stream()
                .filter(look ->
                        look.change().equals(change) && look.shift().series().equals(x))
                .mapToDouble(Response::chance)
                .max()
                .orElse(0);
    }
}
