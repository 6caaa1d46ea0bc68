package io.hotspots.core.internal.finding;

import io.hotspots.api.Change;
import io.hotspots.api.Episode;
import io.hotspots.api.Shift;
import java.util.Optional;

/**
 * The test of one passive measure on the dates of one finding of the self-report.
 *
 * @param change the self-report's abrupt change, or the onset of its episode
 * @param shift the measure's mean on the days that describe the self-report's finding
 * @param chance the share of all dates on which the test would have given a finding
 */
public record LocalResult(Change change, Optional<Episode> episode, Shift shift, double pValue, double chance) {}
