package io.hotspots.report.internal.output;

import io.hotspots.report.internal.format.Templates;

/**
 * What the text and the page say about one question to the whole cohort. It is a record, which fills the templates
 * {@code section/NAME.text.mustache} and {@code section/NAME.html.mustache}.
 */
public interface CohortSection {
    /** The name of its templates. */
    String template();

    /** The section as the summary of a large study tells it. Whatever is still too long is cut at its end. */
    default CohortSection brief() {
        return this;
    }

    /** Its paragraphs, of which the first is blank. */
    default String text() {
        String text = Templates.text("section/" + template(), this);
        return text.isBlank() ? "" : "\n" + text;
    }

    default String html() {
        return Templates.html("section/" + template(), this);
    }
}
