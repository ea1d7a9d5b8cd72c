/** From curves to a centre, its standard error and the eigenpairs of its covariance. */
@NullMarked
package org.fdaconf.core.internal.estimate;

import org.jspecify.annotations.NullMarked;
