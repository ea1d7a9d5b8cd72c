/** Draws a figure as SVG or PNG, without a screen. */
@NullMarked
package org.fdaconf.report.internal.paint;

import org.jspecify.annotations.NullMarked;
