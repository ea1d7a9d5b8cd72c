/** The Simulate Curves node. */
@NullMarked
package org.fdaconf.knime.node.simulatecurves;

import org.jspecify.annotations.NullMarked;
