/** What the steps share. Nothing in or below this package is API. */
@NullMarked
package org.fdaconf.core.internal;

import org.jspecify.annotations.NullMarked;
