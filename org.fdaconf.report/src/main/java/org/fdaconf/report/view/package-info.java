/** Self-contained HTML pages for the views of nodes and ports. */
@NullMarked
package org.fdaconf.report.view;

import org.jspecify.annotations.NullMarked;
