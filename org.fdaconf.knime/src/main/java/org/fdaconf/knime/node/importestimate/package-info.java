/** The Import Estimate node. */
@NullMarked
package org.fdaconf.knime.node.importestimate;

import org.jspecify.annotations.NullMarked;
