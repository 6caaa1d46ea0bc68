package io.hotspots.simulation;

import io.hotspots.core.Participant;

/** A method in a study. */
@FunctionalInterface
interface Contender {
    /** Analyses one replication, and adds the outcome to the tallies. */
    void play(Scenario scenario, Participant sample, int replication, Tallies tallies);
}
