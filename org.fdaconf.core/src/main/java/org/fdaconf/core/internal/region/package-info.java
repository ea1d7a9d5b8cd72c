/** The shapes of regions, the bands made from them, and their result tables. */
@NullMarked
package org.fdaconf.core.internal.region;

import org.jspecify.annotations.NullMarked;
