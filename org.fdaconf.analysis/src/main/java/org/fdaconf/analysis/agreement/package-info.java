/** Measure Agreement: can one device, rater or day stand in for another? */
@NullMarked
package org.fdaconf.analysis.agreement;

import org.jspecify.annotations.NullMarked;
