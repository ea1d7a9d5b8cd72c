/** The result tables that several steps write. */
@NullMarked
package org.fdaconf.analysis.result;

import org.jspecify.annotations.NullMarked;
