/** From labelled curves to error strata, effects and contrasts. */
@NullMarked
package org.fdaconf.core.internal.factorial;

import org.jspecify.annotations.NullMarked;
