/** Reads delimited text files as people and spreadsheets save them, and writes tables. */
@NullMarked
package org.fdaconf.analysis.file;

import org.jspecify.annotations.NullMarked;
