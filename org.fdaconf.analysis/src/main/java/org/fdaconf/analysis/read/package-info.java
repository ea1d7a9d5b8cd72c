/** From files and folders to a curve table. */
@NullMarked
package org.fdaconf.analysis.read;

import org.jspecify.annotations.NullMarked;
