/** Tests and bands of a linear model, by flipping the signs of whole subjects. */
@NullMarked
package org.fdaconf.core.internal.flip;

import org.jspecify.annotations.NullMarked;
