package io.hotspots.simulation;

/** A parameter that moves in a straight line from the first day of a stretch to its last, or stays as it is. */
record Ramp(double from, double to) {
    static Ramp level(double value) {
        return new Ramp(value, value);
    }

    /** The value on a day of the stretch, counted from 0. */
    double at(int day, int days) {
        return from + (to - from) * day / Math.max(1, days - 1);
    }

    /** Taken as a rise for each day: the height on a day, above that in the middle of the stretch. */
    double integral(int day, int days) {
        double middle = (days - 1) / 2.0;
        return (day - middle) * (from + (to - from) * (day + middle) / (2.0 * Math.max(1, days - 1)));
    }

    boolean isLevel() {
        return from == to;
    }

    Ramp heldAtStart() {
        return level(from);
    }

    double highest() {
        return Math.max(from, to);
    }
}
