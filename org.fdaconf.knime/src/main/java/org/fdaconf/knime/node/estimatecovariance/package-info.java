/** The Estimate Covariance node. */
@NullMarked
package org.fdaconf.knime.node.estimatecovariance;

import org.jspecify.annotations.NullMarked;
