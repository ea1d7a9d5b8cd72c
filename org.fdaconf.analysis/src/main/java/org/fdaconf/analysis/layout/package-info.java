/** Recognises how a table holds its curves: header rows, side rows and columns, the layout. */
@NullMarked
package org.fdaconf.analysis.layout;

import org.jspecify.annotations.NullMarked;
