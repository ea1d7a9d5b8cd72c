/** Finds curves in a table: their columns, the grid that the names give, and their cells. */
@NullMarked
package org.fdaconf.analysis.input;

import org.jspecify.annotations.NullMarked;
