package io.hotspots.benchmarks.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Segmenter;
import io.hotspots.api.Series;
import io.hotspots.benchmarks.internal.RPeer.Answer;
import io.hotspots.benchmarks.internal.RPeer.Outcome;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Prints how far each segmenter agrees with its R package, and the CPU time of both. */
public final class SegmenterTable {
    private static final int DATA_SETS = Integer.getInteger("sets", 200);
    private static final long SEED = Long.getLong("seed", 1);
    private static final int NEAR = 2;
    private static final double SECONDS_TIMED = 0.3;
    private static final double WARM_UP_SECONDS = 3;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** The days of change in the paper's Tables 1 and 2, by scenario and series. */
    private static final int[][][] SINGLE = {{{50}}, {{40, 60}}, {{25, 50, 75}}};

    private static final int[][][] PAIRED = {{{40}, {60}}, {{50}, {40, 60}}, {{40, 60}, {30, 70}}};
    private static final double[][] SPREADS = {{0.1, 0.4}, {0.1, 0.8}, {0.4, 0.8}};

    private SegmenterTable() {}

    /**
     * Prints one table.
     *
     * @param args {@code agreement}, or the days to time, {@code 100} or {@code 1000}; a folder that keeps R's answers,
     *     so that each is computed once; and the segmenters to include, such as {@code sbs} or {@code
     *     sbs:changes=second-order}, by default all. The properties {@code seed} and {@code sets} choose other data sets.
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length < 2 || !List.of("agreement", "100", "1000").contains(args[0])) {
            System.err.println("Usage: [-Dseed=N] [-Dsets=N] SegmenterTable agreement|100|1000 FOLDER [SEGMENTER...]");
            System.exit(2);
        }
        boolean timed = !args[0].equals("agreement");
        Path folder = Files.createDirectories(Path.of(args[1]));
        List<String> chosen = List.of(args).subList(2, args.length);
        System.out.println(
                timed
                        ? "| Segmenter | Days | Ours, ms | R package | R, ms | Ratio |\n|---|---|---|---|---|---|"
                        : "| Segmenter | R package | Same changes | We report more | Fewer |\n|---|---|---|---|---|");
        for (SegmenterPeer peer : SegmenterPeer.ALL) {
            if (!chosen.isEmpty() && !chosen.contains(peer.label())) {
                continue;
            }
            if (!timed) {
                agreement(peer, folder);
            } else if (peer.arguments().isEmpty()) {
                int days = Integer.parseInt(args[0]);
                times(peer, days, Integer.getInteger("sets", days == 100 ? 5 : 3), folder);
            }
        }
    }

    private static void agreement(SegmenterPeer peer, Path folder) throws IOException, InterruptedException {
        List<List<Series>> sets = sets(DATA_SETS, peer.series(), 100);
        Optional<Answer> answer = peer.r().ask(sets, 0, folder);
        if (answer.isEmpty()) {
            row(peer.label(), missing(peer), "", "", "");
            return;
        }
        List<Outcome> ours = ours(peer, sets, 0, new Setting());
        int same = 0;
        int more = 0;
        int fewer = 0;
        for (int i = 0; i < sets.size(); i++) {
            List<Integer> a = ours.get(i).changes();
            List<Integer> b = answer.get().outcomes().get(i).changes();
            if (a.size() > b.size()) {
                more++;
            } else if (a.size() < b.size()) {
                fewer++;
            } else if (IntStream.range(0, a.size()).allMatch(k -> Math.abs(a.get(k) - b.get(k)) <= NEAR)) {
                same++;
            }
        }
        row(peer.label(), peer.library() + " " + answer.get().version(), percent(same), percent(more), percent(fewer));
    }

    private static void times(SegmenterPeer peer, int days, int count, Path folder)
            throws IOException, InterruptedException {
        List<List<Series>> sets = sets(count, peer.series(), days);
        Optional<Answer> answer = peer.r().ask(sets, SECONDS_TIMED, folder);
        Setting setting = new Setting();
        // A first pass lets the JVM compile, and makes the thresholds that are shared.
        ours(peer, sets, WARM_UP_SECONDS / count, setting);
        double[] ours = milliseconds(ours(peer, sets, SECONDS_TIMED, setting));
        if (answer.isEmpty()) {
            row(peer.label(), "" + days, spread(ours), missing(peer), "", "");
            return;
        }
        double[] theirs = milliseconds(answer.get().outcomes());
        double[] ratios =
                IntStream.range(0, count).mapToDouble(i -> theirs[i] / ours[i]).toArray();
        row(peer.label(), "" + days, spread(ours), peer.library(), spread(theirs), spread(ratios));
    }

    private static List<Outcome> ours(SegmenterPeer peer, List<List<Series>> sets, double seconds, Setting setting) {
        Segmenter segmenter = ServiceLoader.load(Segmenter.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(found -> found.name().equals(peer.name()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("hotspots-segmenters is not on the class path"));
        Arguments arguments = Arguments.of(segmenter, peer.arguments());
        List<Outcome> outcomes = new ArrayList<>();
        for (List<Series> set : sets) {
            long start = THREADS.getCurrentThreadCpuTime();
            int calls = 0;
            int[] changes;
            double spent;
            do {
                changes = segmenter.changes(set, setting, arguments);
                calls++;
                spent = (THREADS.getCurrentThreadCpuTime() - start) / 1e9;
            } while (spent < seconds);
            outcomes.add(
                    new Outcome(Arrays.stream(changes).mapToObj(row -> row + 1).toList(), 1000 * spent / calls));
        }
        return outcomes;
    }

    /** The paper's three scenarios and six cases in turn, stretched to the given days. */
    private static List<List<Series>> sets(int count, int series, int days) {
        RandomGenerator random = new SplittableRandom(SEED);
        return IntStream.range(0, count)
                .mapToObj(i -> Arrays.stream((series == 1 ? SINGLE : PAIRED)[i % 3])
                        .map(changes -> draw(changes, i / 3 % 6, days, random))
                        .toList())
                .toList();
    }

    private static Series draw(int[] changes, int signal, int days, RandomGenerator random) {
        double[] values = new double[days];
        double reach = signal < 3 ? 2 : 1;
        int t = 0;
        for (int regime = 0; regime <= changes.length; regime++) {
            double mean = random.nextDouble(-reach, reach);
            double sd = random.nextDouble(SPREADS[signal % 3][0], SPREADS[signal % 3][1]);
            int end = regime < changes.length ? changes[regime] * days / 100 : days;
            while (t < end) {
                values[t++] = random.nextGaussian(mean, sd);
            }
        }
        return Series.of("y", values);
    }

    private static double[] milliseconds(List<Outcome> outcomes) {
        return outcomes.stream().mapToDouble(Outcome::milliseconds).toArray();
    }

    /** The median, and the range. */
    private static String spread(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return figure(sorted[sorted.length / 2]) + " (" + figure(sorted[0]) + " to " + figure(sorted[sorted.length - 1])
                + ")";
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.2g" : "%.0f", value);
    }

    private static String percent(int sets) {
        return String.format(Locale.ROOT, "%.1f%%", 100.0 * sets / DATA_SETS);
    }

    private static String missing(SegmenterPeer peer) {
        return peer.library() + " is not installed, or failed";
    }

    private static void row(String label, String... cells) {
        System.out.println("| `" + label + "` | " + String.join(" | ", cells) + " |");
    }

    private record Setting(double alpha, RandomGenerator random, Map<String, Object> values)
            implements Segmenter.Context {
        Setting() {
            this(0.05, new SplittableRandom(1), new HashMap<>());
        }

        @Override
        @SuppressWarnings("unchecked") // A key always has one type.
        public <T> T shared(String key, Function<RandomGenerator, T> compute) {
            return (T) values.computeIfAbsent(key, unused -> compute.apply(new SplittableRandom(1)));
        }
    }
}
