package io.hotspots.simulation;

import io.hotspots.api.SettingException;
import io.hotspots.core.Participant;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.core.internal.work.OrderedWork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A study that is ready to run. Its figures depend on the seed and the replications, never on the threads. */
public final class Simulation {
    private static final int CHUNK = 10;

    private final Studies.Study study;
    private final long seed;

    private Simulation(Studies.Study study, long seed) {
        this.study = study;
        this.seed = seed;
    }

    /** {@return the names of the built-in studies} */
    public static List<String> studies() {
        return Studies.NAMES;
    }

    /**
     * {@return a built-in study}
     *
     * @param study one of {@link #studies()}
     * @param recipe a recipe to measure in place of the study's own methods, or null
     * @param catalog the plugins
     * @param seed the seed of the data and of the analyses
     */
    public static Simulation of(String study, @Nullable Recipe recipe, PluginCatalog catalog, long seed) {
        return new Simulation(new Studies(catalog, seed, recipe).named(study), seed);
    }

    /**
     * {@return a study of the scenario in a YAML file, and of the same data without changes}
     *
     * @param scenario the file
     * @param recipe the recipe to measure, or null for both presets
     * @param catalog the plugins
     * @param seed the seed of the data and of the analyses
     */
    public static Simulation of(Path scenario, @Nullable Recipe recipe, PluginCatalog catalog, long seed) {
        return new Simulation(new Studies(catalog, seed, recipe).custom(ScenarioFile.read(scenario)), seed);
    }

    /**
     * {@return the same study with some of its scenarios, whose figures stay the same}
     *
     * @param names the scenarios' names, in which {@code *} stands for any text
     * @throws SettingException if a name fits no scenario
     */
    public Simulation only(List<String> names) {
        for (String name : names) {
            if (study.scenarios().stream().noneMatch(scenario -> fits(scenario, name))) {
                throw SettingException.unknown(
                        "scenario",
                        name,
                        study.scenarios().stream()
                                .map(Scenario::name)
                                .distinct()
                                .toList());
            }
        }
        List<Scenario> kept = study.scenarios().stream()
                .filter(scenario -> names.stream().anyMatch(name -> fits(scenario, name)))
                .toList();
        return new Simulation(new Studies.Study(study.name(), kept, study.contenders(), study.showsData()), seed);
    }

    private static boolean fits(Scenario scenario, String name) {
        return scenario.name().matches(Pattern.quote(name).replace("*", "\\E.*\\Q"));
    }

    /** {@return the number of kinds of data, each of which gets all the replications} */
    public int scenarioCount() {
        return study.scenarios().size();
    }

    /**
     * {@return the first replication of each scenario, by its name, with the series {@code y} and perhaps {@code x}}
     * Only the illustration and a user's scenario have them.
     */
    public Map<String, Participant> samples() {
        Map<String, Participant> samples = new LinkedHashMap<>();
        if (study.showsData()) {
            study.scenarios().forEach(scenario -> samples.put(scenario.name(), scenario.draw(seed, 0)));
        }
        return samples;
    }

    /**
     * Runs the study.
     *
     * @param replications the data sets for each scenario
     * @param executor where the work runs
     * @param progress told on the calling thread how many more data sets are done
     * @return the figures, by scenario
     * @throws InterruptedException if the calling thread is interrupted
     */
    public List<Figure> run(int replications, ExecutorService executor, IntConsumer progress)
            throws InterruptedException {
        List<Figure> figures = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (Scenario scenario : study.scenarios()) {
            Tallies total = new Tallies(study.name(), scenario);
            Iterator<Callable<Tallies>> chunks = IntStream.iterate(
                            0, first -> first < replications, first -> first + CHUNK)
                    .<Callable<Tallies>>mapToObj(
                            first -> () -> play(scenario, first, Math.min(replications, first + CHUNK)))
                    .iterator();
            int[] left = {replications};
            OrderedWork.run(chunks, executor, part -> {
                total.addAll(part);
                progress.accept(Math.min(CHUNK, left[0]));
                left[0] -= CHUNK;
            });
            figures.addAll(total.figures());
            total.refusal().ifPresent(refusals::add);
        }
        if (refusals.size() == scenarioCount()) {
            throw new SettingException(refusals.get(0));
        }
        return figures;
    }

    private Tallies play(Scenario scenario, int first, int end) {
        Tallies tallies = new Tallies(study.name(), scenario);
        for (int replication = first; replication < end; replication++) {
            Participant sample = scenario.draw(seed, replication);
            for (Contender contender : study.contenders()) {
                contender.play(scenario, sample, replication, tallies);
            }
        }
        return tallies;
    }
}
