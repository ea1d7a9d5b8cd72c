/** Align Curves: takes differences of timing out of curves, and keeps them as warps. */
@NullMarked
package org.fdaconf.analysis.align;

import org.jspecify.annotations.NullMarked;
