package io.hotspots.core.internal.plugin;

import io.hotspots.api.SettingException;
import io.hotspots.api.internal.names.ColumnNames;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A detector or segmenter as a recipe writes it: {@code [plugin/]part+part...}. A part is a series or, for a plugin
 * that takes features, {@code series[~series].feature}. Column names are masked, as {@link ColumnNames} does it.
 *
 * @param implied the plugin where the text names none
 */
record SearchText(String text, String implied) {
    private static final int MOST_PARTS = 24;

    /** The plugin and its slash, if written. */
    String head() {
        return text.substring(0, text.indexOf('/') + 1);
    }

    /** The plugin with its arguments. */
    String plugin() {
        return head().isEmpty() ? implied : text.substring(0, text.indexOf('/'));
    }

    String pluginName() {
        return plugin().strip().replaceFirst("(?s):.*", "");
    }

    List<String> parts() {
        List<String> parts = Stream.of(text.substring(head().length()).split("\\+", -1))
                .map(String::strip)
                .toList();
        if (parts.contains("") || parts.size() > MOST_PARTS) {
            throw new SettingException("the detector '" + text + "' must have 1 to " + MOST_PARTS
                    + " terms joined by +, as in y.mean+x.variance");
        }
        return parts;
    }

    /** Where a part's series end and its feature begins. */
    static int dot(String part) {
        int arguments = part.indexOf(':');
        int dot = part.lastIndexOf('.', arguments < 0 ? part.length() : arguments);
        if (dot < 1) {
            throw new SettingException("the term '" + part + "' must be series.feature, as in y.mean");
        }
        return dot;
    }

    /** The same with another series in the place of each self-report. */
    SearchText on(Predicate<String> isSelfReport, String other, boolean hasFeatures) {
        return new SearchText(
                parts().stream()
                        .map(part -> {
                            String own = hasFeatures ? part.substring(0, dot(part)) : part;
                            return isSelfReport.test(ColumnNames.unmask(own))
                                    ? ColumnNames.hide(other) + part.substring(own.length())
                                    : part;
                        })
                        .distinct()
                        .collect(Collectors.joining("+", head(), "")),
                implied);
    }
}
