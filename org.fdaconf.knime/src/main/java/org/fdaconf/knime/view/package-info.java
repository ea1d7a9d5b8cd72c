/** Images, interactive views and port views. */
@NullMarked
package org.fdaconf.knime.view;

import org.jspecify.annotations.NullMarked;
