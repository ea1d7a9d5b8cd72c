/** Filters and event detection for evenly sampled signals. Exported to our own modules only. */
@NullMarked
package org.fdaconf.core.signal;

import org.jspecify.annotations.NullMarked;
