/** The Build Region node. */
@NullMarked
package org.fdaconf.knime.node.buildregion;

import org.jspecify.annotations.NullMarked;
