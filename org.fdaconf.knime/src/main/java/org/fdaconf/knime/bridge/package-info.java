/** Carries tables, progress, warnings and errors between KNIME and the core's steps. */
@NullMarked
package org.fdaconf.knime.bridge;

import org.jspecify.annotations.NullMarked;
