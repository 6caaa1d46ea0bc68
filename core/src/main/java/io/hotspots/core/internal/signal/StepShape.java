package io.hotspots.core.internal.signal;

/**
 * A change between its neighbours: when it happened, and whether it is a step or could be a slope.
 *
 * <p>The level is judged on normal scores and, where they show more, on the values too, since ranks hide how large a step
 * is. A change in level that comes with one in spread, or the other way round, is dated by both.
 */
public final class StepShape {
    /** The other aspect helps to date a change where it gains this much within a few rows of it. */
    private static final double CLEAR = T.d("clear",7);

    private static final int NEAR = 8;

    /** A step gives way to a ramp of one of these lengths, in rows, that gains this much more. */
    private static final int[] RAMPS = {16, 40};

    private static final double RAMP_MARGIN = 5;

    /** A ramp's ends are sought among this many parts of the stretch. */
    private static final int PARTS = 8;

    /** The least variance of a side, as a share of the whole stretch's. */
    private static final double FLOOR = 0.02;

    /** Across a gap this long, nothing shows whether a series moved in a day or slowly. */
    private static final int UNSEEN_DAYS = 60;

    private final Series series;
    private final int n;
    private final boolean ofSpread;
    private final List<SignalFit> level = new ArrayList<>();
    private final List<SignalFit> spread = new ArrayList<>();
    private final double[] profile;
    private final int cut;

    /** The track must have at least six rows. */
    public StepShape(Track track, boolean ofSpread) {
        this.ofSpread = ofSpread;
        series = track.series();
        n = series.size();
        NoiseFamily family = new NoiseFamily(series.days());
        Series scored = Normal.scores(series);
        double[] scores = scored.values();
        double[] inLevel = new double[n];
        if (track.aspects().level()) {
            level.add(new SignalFit(family, NoiseFamily.ALL, scores));
            SignalFit values = new SignalFit(family, NoiseFamily.ALL, track.centred());
            double[] ofRanks = level.get(0).stepGains();
            double[] ofValues = values.stepGains();
            boolean more = ofValues[highest(ofValues)] > ofRanks[highest(ofRanks)];
            level.addAll(more ? List.of(values) : List.of());
            inLevel = more ? Vectors.of(n, a -> (ofRanks[a] + ofValues[a]) / 2) : ofRanks;
        }
        double[] inSpread = track.aspects().spread() ? spreadRatios(scores, scored.tieShare()) : new double[n];
        double[] main = ofSpread ? inSpread : inLevel;
        double[] other = ofSpread ? inLevel : inSpread;
        int peak = highest(main);
        boolean both = IntStream.range(Math.max(0, peak - NEAR), Math.min(n, peak + NEAR + 1))
                .anyMatch(a -> other[a] > CLEAR);
        profile = both ? Vectors.of(n, a -> main[a] + other[a]) : main;
        cut = highest(profile);
        if (both || ofSpread) {
            double[] residuals = new Regimes(new int[] {cut - 1}, n).residuals(scores);
            spread.add(new SignalFit(family, NoiseFamily.MILD, SignalSearch.sizes(residuals, track.spreadsOrNull())));
        }
        if (!both && ofSpread) {
            level.clear();
        }
    }

    /** The last day before the likeliest step. */
    public int day() {
        return series.day(cut - 1);
    }

    /** The span of the days whose gain is within -2 ln(1 - sqrt(1 - alpha)) of the best: Siegmund's confidence set. */
    public Interval interval(double alpha) {
        return confidenceSet(series, profile, alpha);
    }

    static Interval confidenceSet(Series series, double[] gains, double alpha) {
        double bar = gains[highest(gains)] + 2 * Math.log(1 - Math.sqrt(1 - alpha));
        int[] cuts = IntStream.range(1, gains.length).filter(a -> gains[a] >= bar).toArray();
        return new Interval(series.day(cuts[0] - 1), series.day(cuts[cuts.length - 1] - 1));
    }

    /** Whether the step clearly beats a line through the stretch, and no ramp around it is clearly better. */
    public boolean isAbrupt() {
        double step = gain(fit -> fit.gains(cut)[0]);
        if (step - gain(SignalFit::lineGain) < (ofSpread ? T.d("smargin",0) : T.d("margin",SeriesTest.MARGIN))
                || (long) series.day(Math.min(n - 1, cut + 1)) - series.day(Math.max(0, cut - 2)) > UNSEEN_DAYS) {
            return false;
        }
        return localRamps().noneMatch(rows -> rampGain(rows) > step + RAMP_MARGIN);
    }

    /**
     * A gradual change.
     *
     * @param period the longest ramp that is not clearly worse than the best
     * @param couldBeStep whether a step is not clearly worse either
     */
    public record Slope(Interval period, boolean couldBeStep) {}

    public Slope slope() {
        List<Interval> ramps = new ArrayList<>(localRamps().toList());
        for (int first = 0; first < PARTS; first++) {
            for (int last = first + 1; last <= PARTS; last++) {
                Interval rows = new Interval(first * (n - 1) / PARTS, last * (n - 1) / PARTS);
                if (rows.first() < cut && cut <= rows.last()) {
                    ramps.add(rows);
                }
            }
        }
        double[] gains = ramps.stream().mapToDouble(this::rampGain).toArray();
        double bar = Arrays.stream(gains).max().orElseThrow() - RAMP_MARGIN;
        Interval rows = IntStream.range(0, gains.length)
                .filter(i -> gains[i] >= bar)
                .mapToObj(ramps::get)
                .max(Comparator.comparingInt(Interval::length))
                .orElseThrow();
        return new Slope(
                new Interval(series.day(rows.first()), series.day(rows.last())),
                gain(fit -> fit.gains(cut)[0]) >= bar);
    }

    private Stream<Interval> localRamps() {
        return IntStream.of(RAMPS)
                .boxed()
                .flatMap(length -> IntStream.rangeClosed(1, 3)
                        .map(quarter -> cut - length * quarter / 4)
                        .mapToObj(first -> new Interval(Math.max(0, first), Math.min(n - 1, first + length))))
                .distinct();
    }

    private double rampGain(Interval rows) {
        return gain(fit -> fit.rampGain(rows.first(), rows.last()));
    }

    private double gain(ToDoubleFunction<SignalFit> of) {
        return level.stream().mapToDouble(of).average().orElse(0)
                + spread.stream().mapToDouble(of).sum();
    }

    /** At each cut, the Gaussian likelihood ratio of two variances against one, each side having its own mean. */
    private static double[] spreadRatios(double[] scores, double tieShare) {
        int n = scores.length;
        double sum = Vectors.sum(scores);
        double squares = Vectors.dot(scores, scores);
        double floor = (FLOOR + tieShare) * squares / n + Double.MIN_NORMAL;
        double[] ratios = new double[n];
        double leftSum = 0;
        double leftSquares = 0;
        for (int l = 1; l <= n - SignalFit.SHORTEST; l++) {
            leftSum += scores[l - 1];
            leftSquares += scores[l - 1] * scores[l - 1];
            int r = n - l;
            double left = Math.max(0, leftSquares - leftSum * leftSum / l);
            double right = Math.max(0, squares - leftSquares - (sum - leftSum) * (sum - leftSum) / r);
            double pooled = (left + right) / (n - 2) + floor;
            ratios[l] = l < SignalFit.SHORTEST
                    ? 0
                    : (l - 1) * Math.log(pooled / (left / (l - 1) + floor))
                            + (r - 1) * Math.log(pooled / (right / (r - 1) + floor));
        }
        return ratios;
    }

    private static int highest(double[] gains) {
        int best = SignalFit.SHORTEST;
        for (int a = best; a <= gains.length - SignalFit.SHORTEST; a++) {
            best = gains[a] > gains[best] ? a : best;
        }
        return best;
    }
}
