import io.hotspots.api.*;
import io.hotspots.autocov.Autocovariance;
import io.hotspots.core.*;
import io.hotspots.simulation.Simulation;
import java.nio.file.Path;
import java.util.*;
import java.util.concurrent.*;

/** Prints what depends on no random draw of ours. It takes a recipe that names the plugins of Theirs. */
public final class Program {
    public static void main(String[] args) throws InterruptedException {
        Random random = new Random(1);
        double[] stress = new double[120];
        double[] steps = new double[120];
        for (int t = 0; t < 120; t++) {
            stress[t] = (t < 62 ? 2 : 8) + 0.5 * random.nextGaussian();
            steps[t] = (t < 58 ? 15000 : 5000) + 1000 * random.nextGaussian();
        }
        System.out.println(Arrays.toString(Ranks.order(new double[] {3, 1, 2})));
        System.out.printf(Locale.ROOT, "%.6f%n", Autoregression.coefficient(stress));
        System.out.println(new Autocovariance().name() + " " + Simulation.studies().contains("univariate"));

        for (String preset : List.of("calibrated", "paper")) {
            Run run = Analysis.of(Recipe.preset(preset).with("windows", 20).with("bootstrap", 20))
                    .analyze(stress, steps).runs().get(0);
            System.out.println(preset + " finds the step: "
                    + run.anchor().changes().stream().anyMatch(change -> Math.abs(change.day() - 62) <= 2));
        }

        PluginCatalog catalog = PluginCatalog.fromClassPath();
        if (catalog.list().stream().noneMatch(listing -> listing.plugin() instanceof Theirs.Signs)) {
            catalog = catalog.with(new Theirs.MeanSquare()).with(new Theirs.Signs()).with(new Theirs.Level())
                    .with(new Theirs.Together()).with(new Theirs.Rest());
        }
        Participant person = Participant.of("p", List.of(Series.of("stress", stress), Series.of("steps", steps)));
        ExecutorService executor = Executors.newSingleThreadExecutor();
        try {
            Analysis.of(Recipe.read(Path.of(args[0])), catalog).analyze(List.of(person), executor, Program::print);
        } finally {
            executor.shutdown();
        }
    }

    private static void print(ParticipantResult result) {
        System.out.println(result.status());
        for (Run run : result.runs()) {
            for (Detection detection : run.detections()) {
                for (Change change : detection.changes()) {
                    System.out.printf(Locale.ROOT, "%s day %d D %.4f%n", detection.name(), change.day(), change.statistic());
                }
            }
            for (Run.Finding found : run.hotspots()) {
                Interval period = found.hotspot().period();
                System.out.println(found.rule() + " from " + period.first() + " to " + period.last());
            }
        }
    }
}
