/** Figures of reference bands, and of the curves that were scored against them. */
@NullMarked
package org.fdaconf.report.reference;

import org.jspecify.annotations.NullMarked;
