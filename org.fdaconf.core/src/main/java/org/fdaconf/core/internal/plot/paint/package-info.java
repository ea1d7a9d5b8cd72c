/** Draws a figure as SVG or PNG, without a screen. */
@NullMarked
package org.fdaconf.core.internal.plot.paint;

import org.jspecify.annotations.NullMarked;
