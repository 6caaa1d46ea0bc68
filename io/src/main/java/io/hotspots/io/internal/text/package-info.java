/** Names and words: how headers are compared, what they usually mean, and the parts of notes and errors. */
@NullMarked
package io.hotspots.io.internal.text;

import org.jspecify.annotations.NullMarked;
