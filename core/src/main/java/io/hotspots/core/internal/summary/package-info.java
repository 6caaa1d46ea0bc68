/** Each person's summaries and what follows from them: means, contrasts between groups, lags and the index. */
@NullMarked
package io.hotspots.core.internal.summary;

import org.jspecify.annotations.NullMarked;
