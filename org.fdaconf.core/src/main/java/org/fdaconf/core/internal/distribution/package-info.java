/** Tail probabilities that keep their relative accuracy however small, and their quantiles. */
@NullMarked
package org.fdaconf.core.internal.distribution;

import org.jspecify.annotations.NullMarked;
