/** The reader itself, which takes files through the packages below it and returns a cohort. */
@NullMarked
package io.hotspots.io.internal.reader;

import org.jspecify.annotations.NullMarked;
