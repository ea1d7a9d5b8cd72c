/** The Component Plot node. */
@NullMarked
package org.fdaconf.knime.node.componentplot;

import org.jspecify.annotations.NullMarked;
