/** The shapes of regions. */
@NullMarked
package org.fdaconf.core.internal.region;

import org.jspecify.annotations.NullMarked;
