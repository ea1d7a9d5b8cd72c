/** A second calibration for where sign flips fail: on skewed curves, and under leverage. */
@NullMarked
package org.fdaconf.core.internal.guard;

import org.jspecify.annotations.NullMarked;
