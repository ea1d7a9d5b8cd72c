/** Reads delimited text files as people and spreadsheets save them, and writes tables. */
@NullMarked
package org.fdaconf.files.table;

import org.jspecify.annotations.NullMarked;
