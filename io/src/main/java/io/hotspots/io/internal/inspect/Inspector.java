package io.hotspots.io.internal.inspect;

import io.hotspots.api.SettingException;
import io.hotspots.core.Recipe;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.file.InputFile;
import io.hotspots.io.internal.file.InputFiles;
import io.hotspots.io.internal.join.JoinedCohort;
import io.hotspots.io.internal.key.PathWords;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.reader.CohortReader;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads every column of a study's files as an analysis would, and finds an analysis to start from. */
public final class Inspector {
    private final CohortReader reader;

    private final InputFiles files;
    private final List<String> lines = new ArrayList<>();
    private final Map<String, String> assumed = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    private boolean amongMeasures;

    /** The only table, with all its variables, where it is long and was read with nothing assumed. */
    private Optional<JoinedCohort> longRead = Optional.empty();

    private Inspector(CohortReader reader, InputFiles files) {
        this.reader = reader;
        this.files = files;
    }

    /** Says what is understood of the named files and folders, and proposes an analysis. */
    public static Inspection inspect(
            CohortReader reader, List<String> names, InputStream standardInput, Recipe recipe) {
        try (InputFiles files = new InputFiles(names, standardInput, "")) {
            return new Inspector(reader, files).inspect(recipe);
        }
    }

    private Inspection inspect(Recipe stated) {
        ReadingContext context = new ReadingContext(InputOptions.toLook(stated, List.of()));
        List<Table> tables = reader.tables(files.list(), context);
        amongMeasures = PathWords.nameMeasures(
                tables.stream().filter(table -> table.header.looksTidy()).map(Table::stem));
        Recipe recipe = stated;
        if (stated.get("layout").isEmpty()
                && stated.get("id").isEmpty()
                && !tables.isEmpty()
                && tables.stream().allMatch(TableSurvey::looksWide)) {
            recipe = stated.with("layout", "wide");
            assumed.put("--layout wide", "the headers look like the ids of participants");
        }
        boolean wide = recipe.get("layout").contains("wide");
        Map<List<String>, List<Table>> kinds = tables.stream()
                .collect(Collectors.groupingBy(table -> kind(table, wide), LinkedHashMap::new, Collectors.toList()));
        List<VariableSummary> variables = new ArrayList<>();
        for (List<Table> alike : kinds.values()) {
            variables.addAll(describe(alike, recipe, wide, kinds.size() > 1));
        }
        files.passedOverNote().ifPresent(this::say);
        variables.removeIf(
                variable -> stated.get("event").stream().anyMatch(event -> Names.same(event, variable.name())));
        // How a column is combined matters only where it is in use.
        assumed.keySet().removeIf(flag -> flag.startsWith("--aggregate"));
        Optional<CommandProposal> proposal = propose(recipe, variables);
        assumed.forEach((flag, reason) -> lines.addAll(List.of("Assumed " + flag + "; check it.", "  " + reason, "")));
        faults.add(
                "no column holds a measure that varies from day to day; order text answers with --levels, and mark codes with --missing");
        return new Inspection(lines, proposal, faults.get(0));
    }

    /** Tables of one kind are described together, as each person's diary is. */
    private List<String> kind(Table table, boolean wide) {
        return wide
                ? List.of(Names.key(table.file.stem()), table.name(0))
                : Stream.of(
                                Stream.of(TableSurvey.measure(table, amongMeasures)),
                                table.headers().stream().map(Names::key).sorted())
                        .flatMap(Function.identity())
                        .toList();
    }

    private List<VariableSummary> describe(List<Table> alike, Recipe recipe, boolean wide, boolean moreTables) {
        lines.add(alike.get(0).label() + (alike.size() > 1 ? " and " + (alike.size() - 1) + " more like it" : ""));
        List<InputFile> theirs =
                alike.stream().map(table -> table.file).distinct().toList();
        Set<List<Object>> places = alike.stream().map(Inspector::place).collect(Collectors.toSet());
        Function<ReadingContext, List<Table>> finder = context -> {
            List<Table> found = reader.tables(theirs, context).stream()
                    .filter(table -> places.contains(place(table)))
                    .toList();
            if (found.isEmpty()) {
                throw new InputException(alike.get(0).label() + ": its header is not clear; delete the rows above it");
            }
            return found;
        };
        List<String> account;
        List<VariableSummary> variables = List.of();
        try {
            TableDescription read = new Assumptions(recipe, assumed)
                    .settle(settled -> TableDescription.of(
                            finder, settled, TableSurvey.measure(alike.get(0), amongMeasures), moreTables));
            account = read.lines;
            faults.addAll(read.faults);
            variables = read.variables;
            longRead = read.longRead.filter(unused -> alike.size() == 1 && !moreTables && assumed.isEmpty());
        } catch (InputException e) {
            faults.add(String.valueOf(e.getMessage()));
            account = List.of(
                    (wide ? "Headers " : "Columns ")
                            + Phrases.someQuoted(alike.get(0).headers()),
                    "Cannot be read: " + e.getMessage());
        }
        account.forEach(line -> lines.add(line.isEmpty() ? "" : "  " + line));
        if (!lines.get(lines.size() - 1).isEmpty()) {
            lines.add("");
        }
        return variables;
    }

    private static List<Object> place(Table table) {
        return List.of(table.file, table.grid.sheet(), table.header.row().number());
    }

    /** The first choice of columns that the reader accepts, just as an analysis would ask for it. */
    private Optional<CommandProposal> propose(Recipe recipe, List<VariableSummary> variables) {
        for (List<String> columns : CommandProposal.choices(variables)) {
            Map<String, String> reasons = new LinkedHashMap<>();
            Assumptions assumptions = new Assumptions(recipe, reasons);
            try {
                JoinedCohort cohort = longRead.filter(unused -> readsAlike(recipe, variables, columns))
                        .orElseGet(() -> assumptions.settle(settled -> reader.read(files, settled, columns)));
                reasons.forEach(assumed::putIfAbsent);
                cohort.notes().stream()
                        .filter(note -> note.contains(" had no effect: "))
                        .forEach(note -> say("Note: in the analysis below, " + note));
                if (!Vocabulary.SELF_REPORT.has(columns.get(0))) {
                    say("No column is named like a self-report, so '" + columns.get(0) + "' only stands in for one.");
                }
                return Optional.of(CommandProposal.of(assumptions.recipe(), columns, cohort));
            } catch (InputException | SettingException e) {
                faults.add(0, String.valueOf(e.getMessage()));
                String how = columns.size() > 1 ? " together: " : ": ";
                say(String.join(" with ", columns) + " cannot be read" + how + e.getMessage());
            }
        }
        return Optional.empty();
    }

    /**
     * Whether reading some of a table's variables must go as reading all of them did. It need not where a setting is for
     * another column, or where another column might be a key or tell rows apart.
     */
    private static boolean readsAlike(Recipe recipe, List<VariableSummary> variables, List<String> columns) {
        return Stream.of("where", "pool", "missing", "levels", "event")
                        .allMatch(key -> recipe.get(key).isEmpty())
                && recipe.get("aggregate").stream()
                        .allMatch(how -> columns.stream().anyMatch(column -> how.startsWith(column + "=")))
                && variables.stream()
                        .filter(variable -> !columns.contains(variable.name()))
                        .allMatch(variable -> variable.isMeasure() && !Vocabulary.SOURCE.has(variable.name()));
    }

    private void say(String paragraph) {
        lines.addAll(List.of(paragraph, ""));
    }
}
