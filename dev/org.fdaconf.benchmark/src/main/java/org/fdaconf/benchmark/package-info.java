/** Times the public API with JMH, beside NumPy, and prints the tables of the manual. */
@NullMarked
package org.fdaconf.benchmark;

import org.jspecify.annotations.NullMarked;
