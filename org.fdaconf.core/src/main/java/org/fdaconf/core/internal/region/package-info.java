/** The shapes of regions, and the bands made from them. */
@NullMarked
package org.fdaconf.core.internal.region;

import org.jspecify.annotations.NullMarked;
