/** The Curve Reader node. */
@NullMarked
package org.fdaconf.knime.node.curvereader;

import org.jspecify.annotations.NullMarked;
