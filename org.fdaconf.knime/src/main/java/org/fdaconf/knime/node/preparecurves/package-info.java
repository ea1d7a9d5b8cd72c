/** The Prepare Curves node. */
@NullMarked
package org.fdaconf.knime.node.preparecurves;

import org.jspecify.annotations.NullMarked;
