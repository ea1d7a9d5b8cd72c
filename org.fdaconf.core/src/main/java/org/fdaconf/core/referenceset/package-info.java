/** What travels on a reference port, and its stored form. Not API. */
@NullMarked
package org.fdaconf.core.referenceset;

import org.jspecify.annotations.NullMarked;
