/** JUnit 5 contract tests, one for each plugin interface. Extend the one that fits, and supply the plugin. */
@NullMarked
package io.hotspots.testkit;

import org.jspecify.annotations.NullMarked;
