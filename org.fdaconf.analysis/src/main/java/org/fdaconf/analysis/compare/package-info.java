/** Compare Curves: from a study's table to its effects, intervals and contrasts. */
@NullMarked
package org.fdaconf.analysis.compare;

import org.jspecify.annotations.NullMarked;
