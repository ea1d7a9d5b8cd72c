/** The Compare Curves node. */
@NullMarked
package org.fdaconf.knime.node.comparecurves;

import org.jspecify.annotations.NullMarked;
