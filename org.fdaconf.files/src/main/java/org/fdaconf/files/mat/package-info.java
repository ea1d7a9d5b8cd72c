/** MATLAB's MAT files of level 5. */
@NullMarked
package org.fdaconf.files.mat;

import org.jspecify.annotations.NullMarked;
