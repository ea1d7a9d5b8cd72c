/** The Measure Agreement node. */
@NullMarked
package org.fdaconf.knime.node.measureagreement;

import org.jspecify.annotations.NullMarked;
