/** Estimate Covariance: from a curve table to an estimate. */
@NullMarked
package org.fdaconf.analysis.estimate;

import org.jspecify.annotations.NullMarked;
