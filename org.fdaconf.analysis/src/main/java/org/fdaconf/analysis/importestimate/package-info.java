/** Import Estimate: any estimator's curve and covariance as an estimate. */
@NullMarked
package org.fdaconf.analysis.importestimate;

import org.jspecify.annotations.NullMarked;
