/** The Curve Scorer node. */
@NullMarked
package org.fdaconf.knime.node.curvescorer;

import org.jspecify.annotations.NullMarked;
