package io.hotspots.report;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.SettingException;
import io.hotspots.core.Analysis;
import io.hotspots.core.Cohort;
import io.hotspots.core.CohortResult;
import io.hotspots.core.CohortStage;
import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.row.ParticipantRow;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.FindingCounts;
import io.hotspots.report.internal.analyze.write.AnalysisResults;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.output.Audience;
import io.hotspots.report.internal.output.Delivery;
import io.hotspots.report.internal.output.ResultWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Analyses a cohort and writes the results, as {@code hotspots analyze} does:
 *
 * <pre>{@code Report.of(analysis, cohort).savedIn(Path.of("results")).write();}</pre>
 *
 * <p>Results are written as they arrive, so only a few are held at a time; the text is printed at the end, as it opens with the cohort's answer. This is a builder: each setting alters it
 * and returns it, and it is for one thread.
 */
public final class Report {
    /** The forms in which results can be printed. */
    public enum Format {
        /** For a clinician to read. */
        TEXT,
        /** Everything, as in {@code result.json}. */
        JSON,
        /** One table of hotspots, changes, episodes, gradual changes and the people who were not analysed. */
        CSV
    }

    /** A result with its part of each output. */
    private record Prepared(ParticipantResult result, Runnable tally, ResultWriter.Part part) {}

    private record Print(Writer out, Format format) {}

    private final Analysis analysis;
    private final Cohort cohort;
    private final List<Print> prints = new ArrayList<>();
    private final List<Path> inputs = new ArrayList<>();

    private String command;
    private boolean curves;
    private boolean details;
    private boolean brief;
    private @Nullable Path folder;

    private Report(Analysis analysis, Cohort cohort) {
        this.analysis = analysis;
        this.cohort = cohort;
        List<String> files = cohort.sources().stream().map(Cohort.Source::file).toList();
        files.forEach(file -> inputs.add(Path.of(file)));
        command = files.isEmpty()
                ? ""
                : files.stream()
                        .map(Escapes::shellWord)
                        .collect(Collectors.joining(" ", "hotspots analyze ", " --config recipe.yaml --out results"));
    }

    /**
     * {@return a report that is yet to be told where to go}
     *
     * @param analysis the analysis to run
     * @param cohort the people
     */
    public static Report of(Analysis analysis, Cohort cohort) {
        return new Report(analysis, cohort);
    }

    /**
     * {@return this report, to be saved as the files of {@code --out}} They replace earlier ones all together or not
     * at all, and never replace the cohort's own files.
     *
     * @param folder the folder, which is created if need be
     * @param otherInputs further files that must not be overwritten, such as the recipe
     */
    public Report savedIn(Path folder, Path... otherInputs) {
        this.folder = folder;
        inputs.addAll(List.of(otherInputs));
        return this;
    }

    /**
     * {@return this report, also to be printed}
     *
     * @param out where to print; it is flushed at the end, but not closed
     * @param format the form
     */
    public Report printedTo(Writer out, Format format) {
        prints.add(new Print(out, format));
        return this;
    }

    /**
     * {@return this report, with or without each detector's curve in the JSON}
     *
     * @param curves whether to include them; by default they are left out
     */
    public Report withCurves(boolean curves) {
        this.curves = curves;
        return this;
    }

    /**
     * {@return this report, with every analysis told in full or only those from which conclusions may be drawn}
     *
     * @param details whether to tell all; by default, the text tells only the cohort's counts of the published method
     */
    public Report withDetails(boolean details) {
        this.details = details;
        return this;
    }

    /**
     * {@return this report, whose text is a summary of at most 100 lines where the whole would be longer}
     *
     * @param brief whether to keep to that, as the command does without {@code --details}; by default everybody is told
     */
    public Report inBrief(boolean brief) {
        this.brief = brief;
        return this;
    }

    /**
     * {@return this report, with other directions for reproducing it}
     *
     * @param command what to run; by default, {@code hotspots analyze} on the cohort's files with the saved recipe
     */
    public Report withCommand(String command) {
        this.command = command;
        return this;
    }

    /**
     * Analyses everyone on all processors, and writes the results.
     *
     * @throws SettingException if nobody could be analysed, or the folder is unfit; earlier results then stay
     * @throws IOException if the results cannot be written; earlier results then stay
     * @throws InterruptedException if the calling thread is interrupted
     */
    public void write() throws IOException, InterruptedException {
        ExecutorService executor =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<String> reasons = new ArrayList<>();
        try {
            if (!write(
                    executor,
                    result -> result.reason()
                            .ifPresent(
                                    reason -> reasons.add(result.participant().id() + ": " + reason)))) {
                throw new SettingException("nobody could be analysed. "
                        + reasons.stream().findFirst().orElse("The cohort is empty."));
            }
        } finally {
            executor.shutdownNow();
        }
    }

    /**
     * Analyses everyone, and writes the results.
     *
     * @param executor where the work runs
     * @param each takes each result once it is written, on the calling thread, in the cohort's order
     * @return whether anybody could be analysed; if not, the folder's files are left as they were
     * @throws SettingException if the folder is unfit; earlier results then stay
     * @throws IOException if the results cannot be written; earlier results then stay
     * @throws InterruptedException if the calling thread is interrupted
     */
    public boolean write(ExecutorService executor, Consumer<ParticipantResult> each)
            throws IOException, InterruptedException {
        return write(executor, each, whole -> {});
    }

    /**
     * The same, and hands over what the cohort shows.
     *
     * @param executor where the work runs
     * @param each takes each person's result on the calling thread, in the cohort's order
     * @param whole takes the cohort's result, once everybody has been analysed
     * @return whether anybody could be analysed
     * @throws IOException if the results cannot be written
     * @throws InterruptedException if the calling thread is interrupted
     */
    public boolean write(ExecutorService executor, Consumer<ParticipantResult> each, Consumer<CohortResult> whole)
            throws IOException, InterruptedException {
        if (folder == null && prints.isEmpty()) {
            throw new IllegalStateException("the report has nowhere to go; call savedIn or printedTo first");
        }

        ReportSetup setup = setup();
        try (OutputFolder files = folder == null ? null : ResultFiles.ANALYZE.open(folder, inputs)) {
            Delivery<PersonResult, CohortAnswer> delivery = delivery(setup, files);
            CohortStage stage = CohortStage.of(analysis);
            FindingCounts counts = new FindingCounts(setup);
            boolean needsCohort = files != null || prints.stream().anyMatch(print -> print.format != Format.CSV);
            analysis.analyze(
                    cohort,
                    executor,
                    result -> new Prepared(
                            result, needsCohort ? stage.prepare(result) : () -> {}, prepare(delivery, result)),
                    person -> {
                        counts.add(person.result);
                        person.tally.run();
                        write(person.part);
                        each.accept(person.result);
                    });
            CohortResult shown = stage.finish();
            whole.accept(shown);
            delivery.finish(new CohortAnswer(setup, counts, shown));
            if (files != null && counts.anyone()) {
                files.commit();
            }
            return counts.anyone();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private Delivery<PersonResult, CohortAnswer> delivery(ReportSetup setup, @Nullable OutputFolder files)
            throws IOException {
        Delivery<PersonResult, CohortAnswer> delivery = new Delivery<>(new AnalysisResults(setup));
        if (files != null) {
            delivery.saveIn(files);
        }
        for (Print print : prints) {
            switch (print.format) {
                case TEXT -> delivery.printText(print.out, !brief);
                case JSON -> delivery.printJson(print.out);
                case CSV -> delivery.printCsv(print.out);
            }
        }
        return delivery;
    }

    private ResultWriter.Part prepare(Delivery<PersonResult, CohortAnswer> delivery, ParticipantResult result) {
        try {
            return delivery.prepare(new PersonResult(result, ParticipantRow.of(result, curves)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(ResultWriter.Part part) {
        try {
            part.write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ReportSetup setup() {
        Audience audience = Audience.of(analysis.recipe().get("only"), cohort);
        List<String> allNotes = Stream.of(analysis.notes(), audience.mayName(cohort.notes()))
                .flatMap(List::stream)
                .toList();
        Map<String, Map<String, Object>> settings = analysis.recipe().resolved().stream()
                .collect(Collectors.toMap(own -> String.valueOf(own.get("name")), own -> own));
        return new ReportSetup(
                analysis.recipe(),
                settings,
                analysis.plugins(),
                analysis.selfReports(),
                cohort,
                allNotes,
                analysis.notes(),
                command,
                curves,
                details,
                settings.keySet().stream().collect(Collectors.toMap(name -> name, analysis::methods)),
                audience);
    }
}
