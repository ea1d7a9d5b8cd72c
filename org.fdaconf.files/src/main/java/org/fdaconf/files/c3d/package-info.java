/** Motion capture in C3D. */
@NullMarked
package org.fdaconf.files.c3d;

import org.jspecify.annotations.NullMarked;
