/** The linear model behind every design. */
@NullMarked
package org.fdaconf.core.internal.model;

import org.jspecify.annotations.NullMarked;
