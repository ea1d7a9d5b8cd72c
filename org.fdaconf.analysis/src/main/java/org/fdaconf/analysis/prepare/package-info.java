/** The Prepare Curves step: any layout in, one curve a row on a common grid out. */
@NullMarked
package org.fdaconf.analysis.prepare;

import org.jspecify.annotations.NullMarked;
