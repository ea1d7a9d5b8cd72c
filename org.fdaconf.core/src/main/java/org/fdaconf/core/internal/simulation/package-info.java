/** Seeded random curves, and the steps Simulate Curves and Power Analysis. */
@NullMarked
package org.fdaconf.core.internal.simulation;

import org.jspecify.annotations.NullMarked;
