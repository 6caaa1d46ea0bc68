/** Chooses whose each row is and which day it belongs to, from the columns and the paths of a table. */
@NullMarked
package io.hotspots.io.internal.key;

import org.jspecify.annotations.NullMarked;
