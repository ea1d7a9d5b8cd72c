/** The Align Curves node. */
@NullMarked
package org.fdaconf.knime.node.aligncurves;

import org.jspecify.annotations.NullMarked;
