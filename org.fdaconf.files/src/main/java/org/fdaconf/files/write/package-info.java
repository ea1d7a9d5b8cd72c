/** Writing results to files. */
@NullMarked
package org.fdaconf.files.write;

import org.jspecify.annotations.NullMarked;
