package io.hotspots.api;

import java.util.List;
import java.util.Set;

/** Turns the detectors' findings into hotspots. */
public interface HotspotRule extends Plugin {
    /**
     * Finds the hotspots of one run.
     *
     * @param evidence what the detectors found
     * @param arguments the values of {@link #parameters()}
     * @return the hotspots; each must hold at least one day that the anchor analysed
     */
    List<Hotspot> find(Evidence evidence, Arguments arguments);

    /**
     * {@return what the rule needs beside the changes of the recipe's detectors} The search is over before any rule
     * runs, so it must know beforehand.
     */
    default Set<Need> needs() {
        return Set.of(Need.PASSIVE);
    }

    /**
     * {@return how many X a rule that needs {@link Need#ALL_MEASURES} must have} A recipe with fewer is refused.
     *
     * @param arguments the values of {@link #parameters()}
     */
    default int fewestMeasures(Arguments arguments) {
        return 1;
    }

    /** What a rule may need. */
    enum Need {
        /** {@link Evidence#passive()}. */
        PASSIVE,
        /** Curves and thresholds, which a {@link Segmenter} does not give. */
        CURVES,
        /** One call for all X, in place of one for each. {@link Evidence#passive()} then holds the findings of all. */
        ALL_MEASURES
    }

    /** The findings of one run. The framework implements it; later releases may add methods. */
    interface Evidence {
        /** {@return the findings of the anchor, which is the detector of Y} */
        Detection anchor();

        /** {@return the findings of the cross detectors} */
        List<Detection> cross();

        /**
         * {@return findings that do not rest on Y} These are the cross detectors that do not read Y. Where the recipe
         * has none, the anchor's detector is run on X, and is added to the output.
         */
        List<Detection> passive();
    }
}
