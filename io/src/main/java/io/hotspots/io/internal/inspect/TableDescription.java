package io.hotspots.io.internal.inspect;

import io.hotspots.api.Interval;
import io.hotspots.core.Cohort;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import io.hotspots.core.Screening;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.join.JoinedCohort;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.reader.CohortReader;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes some tables that have the same header, as they are read. */
final class TableDescription {
    private static final int MOST_SUSPECTS = 3;
    private static final long ENOUGH_ROWS = 20_000;

    final List<String> lines = new ArrayList<>();
    final List<String> faults = new ArrayList<>();
    final List<VariableSummary> variables;

    /** All the variables of tables that are too long to be read again lightly. */
    Optional<JoinedCohort> longRead = Optional.empty();

    /** Reads the tables, which the finder gives anew for each set of options. */
    static TableDescription of(
            Function<ReadingContext, List<Table>> finder, Recipe recipe, String measure, boolean moreTables) {
        try {
            return new TableDescription(finder, recipe, measure, moreTables, ENOUGH_ROWS);
        } catch (InputException e) {
            if (e.getCause() instanceof Question) {
                throw e;
            }
            // A late cell may be no number. Only a survey of all rows sets its column apart, and reads the others.
            return new TableDescription(finder, recipe, measure, moreTables, Long.MAX_VALUE);
        }
    }

    private TableDescription(
            Function<ReadingContext, List<Table>> finder,
            Recipe recipe,
            String measure,
            boolean moreTables,
            long enoughRows) {
        ReadingContext first = new ReadingContext(InputOptions.toLook(recipe, List.of()));
        List<Table> found = finder.apply(first);
        TableSurvey survey = TableSurvey.of(found, measure, first, enoughRows);
        List<String> names = survey.layout().equals("wide")
                ? List.of(found.get(0).file.stem())
                : survey.profiles().stream()
                        .filter(ColumnProfile::isNumeric)
                        .map(profile -> profile.name)
                        .toList();
        lines.add("Layout  " + survey.layout());
        List<String> notes = List.of();
        if (names.isEmpty()) {
            variables = List.of();
        } else {
            ReadingContext context = new ReadingContext(InputOptions.toLook(recipe, names));
            JoinedCohort cohort = CohortReader.join(
                    finder.apply(context), List.of(), moreTables, new JoinedCohort(context, List.of()), context);
            variables = names.stream().map(VariableSummary::new).toList();
            people(cohort, Screening.of(recipe, names));
            notes = cohort.notes();
            longRead = Optional.of(cohort).filter(unused -> survey.partial());
        }
        columns(survey);
        survey.profiles().forEach(profile -> profile.obstacle().ifPresent(faults::add));
        faults.forEach(fault -> lines.add("Cannot be read: " + fault));
        for (VariableSummary variable : variables) {
            variable.suspects.stream()
                    .limit(MOST_SUSPECTS)
                    .forEach(warning -> lines.add("Suspect: participant " + warning));
            if (variable.suspects.size() > MOST_SUSPECTS) {
                lines.add(
                        "Suspect: " + (variable.suspects.size() - MOST_SUSPECTS) + " more in " + variable.name() + ".");
            }
        }
        // Each variable of a file of prompts has this note; one says it all.
        Predicate<String> combined = note -> note.contains(": several rows a day were combined");
        notes.stream().filter(combined.negate()).forEach(note -> lines.add("Note: " + note));
        notes.stream().filter(combined).findFirst().ifPresent(note -> lines.add("Note: " + note));
    }

    private void people(Cohort cohort, Screening screening) {
        List<String> ids = new ArrayList<>();
        Optional<Interval> span = Optional.empty();
        boolean dated = false;
        for (Participant read : cohort) {
            Participant person = screening.apply(read);
            ids.add(person.id());
            variables.forEach(variable -> variable.add(person));
            dated = person.isDated();
            span = Stream.concat(span.stream(), person.span().stream()).reduce(Interval::span);
        }
        lines.add("People  " + ids.size() + " (" + Phrases.some(ids) + ")");
        if (span.isPresent()) {
            lines.add((dated ? "Dates   " : "Days    ")
                    + Phrases.day(span.get().first(), dated) + " to "
                    + Phrases.day(span.get().last(), dated));
        }
    }

    private void columns(TableSurvey survey) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Column", "Kind", "Range", "Days", "People", "Suspect")));
        survey.roles().forEach((name, role) -> rows.add(List.of(name, role)));
        Map<String, VariableSummary> byName =
                variables.stream().collect(Collectors.toMap(VariableSummary::name, Function.identity()));
        for (ColumnProfile profile : survey.profiles()) {
            VariableSummary variable = byName.get(profile.name);
            rows.add(
                    variable == null
                            ? List.of(profile.name, profile.kind(), profile.examples())
                            : variable.row(profile.kind()));
        }
        if (survey.profiles().isEmpty()) {
            variables.forEach(variable -> rows.add(variable.row("numbers")));
        }
        // The last cell of a row may be long without widening its column.
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            IntStream.range(0, row.size() - 1)
                    .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length()));
        }
        lines.add("");
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length()) + 2));
            }
            lines.add(line.toString().stripTrailing());
        }
        lines.add("");
    }
}
