/** Critical values of the bands that are multiples of the standard error. */
@NullMarked
package org.fdaconf.core.internal.band;

import org.jspecify.annotations.NullMarked;
