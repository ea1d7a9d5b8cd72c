/** The tables that steps read and write, free of KNIME and of files. */
@NullMarked
package org.fdaconf.core.internal.table;

import org.jspecify.annotations.NullMarked;
