/** The steps from a curve table to a p-value, which nodes and command line share. */
@NullMarked
package org.fdaconf.core.internal.step;

import org.jspecify.annotations.NullMarked;
