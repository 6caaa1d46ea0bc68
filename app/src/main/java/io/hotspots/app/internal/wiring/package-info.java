/** How a command gets its job, and what Guice gives that job. */
@NullMarked
package io.hotspots.app.internal.wiring;

import org.jspecify.annotations.NullMarked;
