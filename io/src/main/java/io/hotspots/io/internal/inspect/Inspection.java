package io.hotspots.io.internal.inspect;

import java.util.List;
import java.util.Optional;

/**
 * What is understood of some files, before any analysis.
 *
 * @param lines the account, for a terminal
 * @param proposal an analysis that reads the files, if one was found
 * @param obstacle why none was found
 */
public record Inspection(List<String> lines, Optional<CommandProposal> proposal, String obstacle) {}
