/** The Transform Curves step. Each transformation is one class or constant, and one line. */
@NullMarked
package org.fdaconf.analysis.transform;

import org.jspecify.annotations.NullMarked;
