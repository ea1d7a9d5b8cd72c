/** Simulate Curves: a curve table of random curves. */
@NullMarked
package org.fdaconf.analysis.simulate;

import org.jspecify.annotations.NullMarked;
