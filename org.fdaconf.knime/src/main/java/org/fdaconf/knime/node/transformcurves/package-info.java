/** The Transform Curves node. */
@NullMarked
package org.fdaconf.knime.node.transformcurves;

import org.jspecify.annotations.NullMarked;
