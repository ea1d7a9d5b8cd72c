/** The pictures of Compare Curves. */
@NullMarked
package org.fdaconf.report.compare;

import org.jspecify.annotations.NullMarked;
