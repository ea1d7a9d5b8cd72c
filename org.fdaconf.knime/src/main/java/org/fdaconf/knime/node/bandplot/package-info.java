/** The Band Plot node. */
@NullMarked
package org.fdaconf.knime.node.bandplot;

import org.jspecify.annotations.NullMarked;
