/** The versioned stored forms of an estimate and of a set of regions. */
@NullMarked
package org.fdaconf.core.internal.store;

import org.jspecify.annotations.NullMarked;
