/** The Cut Curves node. */
@NullMarked
package org.fdaconf.knime.node.cutcurves;

import org.jspecify.annotations.NullMarked;
