package io.hotspots.io.internal.join;

/**
 * One cell's value.
 *
 * @param table the index of its table among the cohort's origins
 */
record Reading(int day, int second, double value, int table, int row) {}
