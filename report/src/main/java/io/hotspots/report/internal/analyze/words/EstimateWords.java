package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.Estimate;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Wording;
import java.util.Locale;

/**
 * An estimate as a reader sees it.
 *
 * @param decimals how many its numbers get
 */
public record EstimateWords(Estimate estimate, int decimals) {
    /** Beyond this many decimals, numbers get an exponent. */
    private static final int MOST_DECIMALS = 6;

    /** A correlation, or a figure in normal scores. */
    public static EstimateWords scaled(Estimate estimate) {
        return new EstimateWords(estimate, 2);
    }

    /** A figure in units of its own, with as many decimals as give half its interval two digits. */
    public static EstimateWords inUnits(Estimate estimate) {
        return new EstimateWords(
                estimate, decimals(Math.max((estimate.to() - estimate.from()) / 2, Math.abs(estimate.value()) / 100)));
    }

    /** The decimals that give a size two digits. */
    static int decimals(double size) {
        return size > 0 ? Math.max(0, 1 - (int) Math.floor(Math.log10(size))) : 2;
    }

    /** A number with a sign only if it is negative. */
    static String plain(double value, int decimals) {
        return decimals > MOST_DECIMALS || Math.abs(value) >= 1e15
                ? String.format(Locale.ROOT, "%.2e", value)
                : Decimals.grouped(value, decimals);
    }

    static String signed(double value, int decimals) {
        String text = plain(value, decimals);
        return value > 0 && text.matches(".*[1-9].*") ? "+" + text : text;
    }

    public String value() {
        return signed(estimate.value(), decimals);
    }

    /** The size without its sign, and then "higher" or "lower". */
    String higherOrLower() {
        return plain(Math.abs(estimate.value()), decimals) + (estimate.value() < 0 ? " lower" : " higher");
    }

    /** The value and its interval. */
    public String withInterval() {
        return value() + " (95% interval " + signed(estimate.from(), decimals) + " to "
                + signed(estimate.to(), decimals) + ")";
    }

    /** The value, its interval, the people and the p-values. */
    public String inFull() {
        return withInterval() + " in " + Wording.count(estimate.participants(), "participant") + ", " + p();
    }

    String p() {
        return p(estimate.p(), estimate.adjustedP());
    }

    static String p(double p, double adjusted) {
        String plain = Wording.pIs(p);
        return plain + (plain.equals(Wording.pIs(adjusted)) ? "" : ", adjusted " + Wording.p(adjusted));
    }
}
