/** Scores of single curves, calibrated by leaving reference subjects out in turn. */
@NullMarked
package org.fdaconf.core.internal.reference;

import org.jspecify.annotations.NullMarked;
