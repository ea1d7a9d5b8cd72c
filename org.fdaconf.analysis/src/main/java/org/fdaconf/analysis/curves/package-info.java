/** From a table to labelled curves: the rules for roles, levels, subjects, trials and gaps. */
@NullMarked
package org.fdaconf.analysis.curves;

import org.jspecify.annotations.NullMarked;
