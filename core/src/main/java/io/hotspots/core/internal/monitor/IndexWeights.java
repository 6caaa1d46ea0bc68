package io.hotspots.core.internal.monitor;

import io.hotspots.api.SettingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The weight of each measure in an index, as a recipe's entries {@code MEASURE=WEIGHT} give them. */
public final class IndexWeights {
    private IndexWeights() {}

    /** The weights by measure, in the order of the entries. */
    public static Map<String, Double> read(List<String> entries) {
        Map<String, Double> weights = new LinkedHashMap<>();
        for (String entry : entries) {
            int sign = entry.lastIndexOf('=');
            double weight = sign < 1 ? Double.NaN : number(entry.substring(sign + 1));
            if (!(Math.abs(weight) < 1e6)) {
                throw new SettingException(
                        "each entry of index must be a measure and its weight, as in steps=-0.3, not '" + entry + "'");
            }
            if (weights.put(entry.substring(0, sign).strip(), weight) != null) {
                throw new SettingException("index gives '" + entry.substring(0, sign) + "' two weights; keep one");
            }
        }
        return weights;
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
