/** The figure and the report of Measure Agreement. */
@NullMarked
package org.fdaconf.report.agreement;

import org.jspecify.annotations.NullMarked;
