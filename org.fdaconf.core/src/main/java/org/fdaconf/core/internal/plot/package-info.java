/** The steps that turn bands and rectangles into pictures. */
@NullMarked
package org.fdaconf.core.internal.plot;

import org.jspecify.annotations.NullMarked;
