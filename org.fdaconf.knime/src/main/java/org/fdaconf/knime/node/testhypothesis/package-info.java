/** The Test Hypothesis node. */
@NullMarked
package org.fdaconf.knime.node.testhypothesis;

import org.jspecify.annotations.NullMarked;
