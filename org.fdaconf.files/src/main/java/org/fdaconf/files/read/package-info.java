/** From files and folders to a curve table. */
@NullMarked
package org.fdaconf.files.read;

import org.jspecify.annotations.NullMarked;
