/** Learning a reference band from a curve table, and scoring curves against it. */
@NullMarked
package org.fdaconf.analysis.reference;

import org.jspecify.annotations.NullMarked;
