package io.hotspots.core.internal.search;

import io.hotspots.api.Series;
import io.hotspots.api.ThresholdCalibrator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** What a calibrator sees of a pipeline. */
record CalibrationContext(
        Pipeline pipeline,
        List<Integer> windows,
        double alpha,
        RandomGenerator random,
        SharedValues values,
        String calibrator)
        implements ThresholdCalibrator.Context {
    @Override
    public int rows() {
        return pipeline.size();
    }

    @Override
    public int components() {
        return pipeline.detector.components();
    }

    @Override
    public List<Series> series() {
        return pipeline.data();
    }

    @Override
    public double largestStatistic(List<double[]> replacement, RandomGenerator source) {
        List<Series> columns = pipeline.columns(replacement, source);
        double largest = 0;
        for (int window : windows) {
            largest = Math.max(largest, pipeline.detector.largest(columns, window));
        }
        return largest;
    }

    @Override
    public Optional<String> rankKey() {
        return pipeline.rankKey().map(key -> key + windows);
    }

    @Override
    public <T> T shared(String key, Function<RandomGenerator, T> compute) {
        return values.get(calibrator + " " + key, compute);
    }
}
