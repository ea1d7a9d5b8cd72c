/** The Power Analysis node. */
@NullMarked
package org.fdaconf.knime.node.poweranalysis;

import org.jspecify.annotations.NullMarked;
