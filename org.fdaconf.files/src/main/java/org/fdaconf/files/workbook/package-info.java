/** Workbooks in the .xlsx format. */
@NullMarked
package org.fdaconf.files.workbook;

import org.jspecify.annotations.NullMarked;
