package io.hotspots.api;

import io.hotspots.api.internal.names.ColumnNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A feature of a series, such as {@code y.mean}: one component of a detector.
 *
 * @param series {@code y}, {@code x} or a column's name; for a feature of two series, both, joined by {@code ~}
 * @param feature the feature with its arguments, as written
 * @param formula the mathematics of the feature
 */
public record Term(String series, String feature, Feature.Formula formula) {
    /** {@return the lagged columns that the feature reads, in the order of its terms} */
    public List<Input> inputs() {
        List<Integer> partnerLags = formula.partnerLags();
        String[] names = partnerLags.isEmpty() ? new String[] {series} : series.split("~", 2);
        List<Input> inputs = new ArrayList<>();
        formula.lags().forEach(lag -> inputs.add(new Input(ColumnNames.unmask(names[0]), lag)));
        partnerLags.forEach(lag -> inputs.add(new Input(ColumnNames.unmask(names[names.length - 1]), lag)));
        return Collections.unmodifiableList(inputs);
    }
}
