/** The estimate and region ports. */
@NullMarked
package org.fdaconf.knime.port;

import org.jspecify.annotations.NullMarked;
