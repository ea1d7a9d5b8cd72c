/** Parts that several dialogs share. */
@NullMarked
package org.fdaconf.knime.dialog;

import org.jspecify.annotations.NullMarked;
