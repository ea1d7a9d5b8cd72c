/** The Cut Curves step: from recordings, one instant a row, to one curve a cycle. */
@NullMarked
package org.fdaconf.analysis.cut;

import org.jspecify.annotations.NullMarked;
