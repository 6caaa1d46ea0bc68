/** Describes what the reader understands of some files, and proposes a command that reads them. */
@NullMarked
package io.hotspots.io.internal.inspect;

import org.jspecify.annotations.NullMarked;
