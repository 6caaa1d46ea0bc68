package io.hotspots.meanvar.internal.calibrate;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.ThresholdCalibrator;
import java.util.List;
import java.util.Optional;

/** A threshold that the user states. */
public final class Fixed implements ThresholdCalibrator {
    private static final Parameter<Double> VALUE = Parameter.number("value", "the level that D must exceed", 0, 1e9);

    @Override
    public String name() {
        return "fixed";
    }

    @Override
    public String description() {
        return "A threshold of your choice.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of("The threshold was set by hand to " + arguments.get(VALUE) + ".");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(VALUE);
    }

    @Override
    public Optional<String> caution() {
        return Optional.of("The threshold was set by hand, so alpha does not bound the false alarms.");
    }

    @Override
    public Calibration calibrate(Context context, Arguments arguments) {
        double value = arguments.get(VALUE);
        return () -> value;
    }
}
