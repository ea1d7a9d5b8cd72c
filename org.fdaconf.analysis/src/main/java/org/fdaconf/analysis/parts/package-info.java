/** Running a step once for each value of a column. */
@NullMarked
package org.fdaconf.analysis.parts;

import org.jspecify.annotations.NullMarked;
