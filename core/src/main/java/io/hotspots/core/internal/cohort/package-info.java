/** The cohort's stage, which gathers people's results as they stream by and answers the study's questions. */
@NullMarked
package io.hotspots.core.internal.cohort;

import org.jspecify.annotations.NullMarked;
