package io.hotspots.meanvar.internal.signal;

/**
 * Every constant of the test that was chosen and not derived. A gain is a drop in deviance, so it is on the scale of a
 * chi-squared statistic. The values were chosen by simulation on the series of the studies {@code false-alarms},
 * {@code steps} and {@code univariate}. None of them sets the rate of false alarms, because the threshold is simulated
 * with the same values.
 */
public final class Tuning {
    // Which signals are sought.

    /** The fewest rows before, between and after steps. */
    static final int SHORTEST = 3;

    /** The fewest rows between the steps of a run. A shorter period is an episode. */
    static final int SHORTEST_REGIME = 8;

    /** Where episodes do not count, the fewest rows on either side of a step. */
    static final int SHORTEST_LASTING = 21;

    /** The most days of an episode. */
    static final int LONGEST_EPISODE = 28;

    /** The most steps that are fitted at once. */
    static final int MOST_STEPS = 4;

    /** In a longer record, many changes can pass for wandering together, so its halves are tested too. */
    public static final int LONG_RECORD = 750;

    /** Of two answers, one with less than this share is rare. */
    static final double RARE_ANSWER = 0.3;

    /** On given dates, the most days between an edge of the self-report's episode and that of the measure's. */
    static final int EDGE_DAYS = 3;

    // A signal's evidence is its gain less its penalty. The penalties share the power among the signals.

    static final double LINE_PENALTY = -4;
    static final double STEP_PENALTY = -1;
    static final double EPISODE_PENALTY = 4.5;

    /** For a return to the old level that comes too late for an episode. */
    static final double PLATEAU_PENALTY = 6.5;

    /** For each further step in a run of them. */
    static final double RUN_PENALTY = 9.5;

    /** For a step beside a line. */
    static final double JUMP_PENALTY = 7;

    /** For a step in spread, whose gain is averaged over its places. */
    static final double SPREAD_PENALTY = -1;

    /** For a step in both level and spread, whose gain is averaged likewise. */
    static final double JOINT_PENALTY = 0.5;

    /** For noise that is nearly all wandering, which can mimic any signal and is rare in diaries. */
    static final double SMOOTH_NOISE_PENALTY = 4;

    /** What a gain that is averaged over a step's places lacks of the largest one, in a record of some months. */
    static final double AVERAGING_LOSS = 7;

    /** Beyond this many rows, volatile periods have more room to pass for an episode or a step in spread. */
    static final double SEASON_ROWS = 128;

    /** The rows on either side of an episode that show how volatile its days are. */
    static final int VOLATILITY_ROWS = 8;

    /** A signal with less evidence stays in the values when their spread and wandering are judged. */
    static final double NOTABLE_EVIDENCE = 8;

    /** The least variance on one side of a step, as a share of the whole stretch's. */
    static final double VARIANCE_FLOOR = 0.02;

    // How alpha is spent. Series that wander more slowly than is typical, or whose spread comes and goes, are
    // rejected about twice as often as the share of the ranks says.

    static final double RANK_SHARE = 0.7;
    static final double VALUE_SHARE = 0.25;

    /** Values are worth their own surrogates only where they show this much more evidence than the ranks. */
    static final double VALUE_ADVANTAGE = 3;

    /** Values are searched on their logarithms too where they are measured more finely than a rating scale is. */
    static final int FEWEST_LOG_VALUES = 20;

    /** Their upper tail must also be this many times as long as the lower, as that of a measure with a true zero is. */
    static final double LOG_SKEW = 1.25;

    /** What is added to a value's height above the least, as a share of the median's, before its logarithm is taken. */
    static final double LOG_OFFSET = 0.1;

    /** On logarithms, the share of the values at either end that go no farther than their neighbours. */
    static final double LOG_TAIL = 0.1;

    /** The threshold hardly rises beyond this many rows, so no longer series are simulated. */
    static final int LONGEST_SIMULATED = 256;

    // By how much one model's gain must beat another's to be slightly, fairly or clearly better.

    static final double SLIGHTLY = 2;
    static final double FAIRLY = 5;
    static final double CLEARLY = 8;

    // How a finding is dated, and its shape told.

    /** Of several steps, one that gains less than this between its neighbours only stood in for them. */
    public static final double LEAST_STEP_GAIN = 8.5;

    /** A step that was found in the spread is dated and told by the level if that moves by this many SDs of the wider side. */
    static final double LEAP = 2;

    /** What a step in level must gain beyond a line to be abrupt. */
    static final double STEP_OVER_LINE = 7;

    /** What a step must gain beside a slope, which is more than it needs to be found at all. */
    static final double STEP_ON_SLOPE = 24;

    /** What two steps must gain beyond any one ramp to stay two. */
    public static final double STEPS_OVER_RAMP = 20;

    /** A ramp of more rows than this is so unlike a step that it need only be slightly better. */
    static final int LONG_RAMP = 70;

    /** The spread helps to date a change in level, and the other way round, where it gains this much nearby. */
    static final double JOINT_DATING_GAIN = 7;

    /** The rows that count as nearby for that. */
    static final int JOINT_DATING_ROWS = 8;

    /** A step's gains are divided by 1 plus this many times the variance that ties hide, before its interval is read off. */
    static final double TIE_ALLOWANCE = 3;

    /** The same for two answers. They hide much variance, but their likelihood is about as steep as the Gaussian one. */
    static final double TWO_ANSWER_ALLOWANCE = 0.5;

    /** The most rows by which an episode's edge is moved, or its interval reaches. */
    static final int EDGE_REACH = 14;

    /** The levels before and after an episode may differ by this share of the smaller of its two steps. */
    static final double RETURN_TOLERANCE = 0.5;

    private Tuning() {}
}
