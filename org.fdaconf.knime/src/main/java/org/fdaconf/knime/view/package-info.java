/** What the plot nodes share: the image and the interactive view. */
@NullMarked
package org.fdaconf.knime.view;

import org.jspecify.annotations.NullMarked;
