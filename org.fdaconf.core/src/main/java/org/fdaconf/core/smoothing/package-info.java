/** The paper's two smoothers. Both are linear, so smoothing each curve carries the covariance. */
@NullMarked
package org.fdaconf.core.smoothing;

import org.jspecify.annotations.NullMarked;
