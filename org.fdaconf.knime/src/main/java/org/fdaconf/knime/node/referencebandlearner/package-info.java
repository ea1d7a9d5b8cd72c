/** The Reference Band Learner node. */
@NullMarked
package org.fdaconf.knime.node.referencebandlearner;

import org.jspecify.annotations.NullMarked;
