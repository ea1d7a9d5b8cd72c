/** Random curves, and repeated trials of a method on them. Not API. */
@NullMarked
package org.fdaconf.core.simulation;

import org.jspecify.annotations.NullMarked;
