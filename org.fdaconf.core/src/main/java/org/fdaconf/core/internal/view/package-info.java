/** Self-contained HTML pages for the views of nodes and ports. */
@NullMarked
package org.fdaconf.core.internal.view;

import org.jspecify.annotations.NullMarked;
