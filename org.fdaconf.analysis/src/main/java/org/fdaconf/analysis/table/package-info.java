/** The tables that steps read and write, free of KNIME and of files. */
@NullMarked
package org.fdaconf.analysis.table;

import org.jspecify.annotations.NullMarked;
