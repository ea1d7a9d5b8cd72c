/** The steps that turn bands and rectangles into pictures. */
@NullMarked
package org.fdaconf.report.plot;

import org.jspecify.annotations.NullMarked;
