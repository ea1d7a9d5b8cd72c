/** Warps of time that line curves up. Not API. */
@NullMarked
package org.fdaconf.core.alignment;

import org.jspecify.annotations.NullMarked;
