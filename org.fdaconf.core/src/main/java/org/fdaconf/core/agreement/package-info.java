/** Whether devices, raters or days agree on single curves. Not API. */
@NullMarked
package org.fdaconf.core.agreement;

import org.jspecify.annotations.NullMarked;
