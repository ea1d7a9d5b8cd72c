/** What travels on a region port, and its stored form. Not API. */
@NullMarked
package org.fdaconf.core.regionset;

import org.jspecify.annotations.NullMarked;
