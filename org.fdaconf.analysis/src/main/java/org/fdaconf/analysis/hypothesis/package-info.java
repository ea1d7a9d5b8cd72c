/** Test Hypothesis: p-values and intervals for null curves. */
@NullMarked
package org.fdaconf.analysis.hypothesis;

import org.jspecify.annotations.NullMarked;
