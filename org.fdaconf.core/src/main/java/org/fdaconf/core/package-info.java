/** Confidence regions, bands and tests for curves: the whole public API of fdaconf. */
@NullMarked
package org.fdaconf.core;

import org.jspecify.annotations.NullMarked;
