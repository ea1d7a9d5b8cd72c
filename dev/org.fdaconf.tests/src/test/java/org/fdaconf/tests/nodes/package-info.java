/** What every node must do in a real KNIME: dialogs, flow variables, refusals and views. */
@NullMarked
package org.fdaconf.tests.nodes;

import org.jspecify.annotations.NullMarked;
