/** Limits, wording and small helpers that all modules share. Not API. */
@NullMarked
package org.fdaconf.core.support;

import org.jspecify.annotations.NullMarked;
