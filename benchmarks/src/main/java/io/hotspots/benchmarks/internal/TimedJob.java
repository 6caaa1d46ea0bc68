package io.hotspots.benchmarks.internal;

import java.util.concurrent.Callable;

/**
 * Something to time.
 *
 * @param name jobs of one name are the same work, which is done once in a round
 * @param seconds does the work, and returns its time
 */
record TimedJob(String name, Callable<Double> seconds) {}
