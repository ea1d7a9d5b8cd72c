/** Finds the table in a file. All guesses end in a plan, which the reading obeys. */
@NullMarked
package org.fdaconf.files.table;

import org.jspecify.annotations.NullMarked;
