package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.output.CohortSection;

/** How many suspect values were set aside. */
record SetAsideSection(String sentence) implements CohortSection {
    @Override
    public String template() {
        return "set-aside";
    }
}
