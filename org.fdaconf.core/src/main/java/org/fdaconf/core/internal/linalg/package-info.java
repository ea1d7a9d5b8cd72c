/** Dense matrix products and the symmetric eigenproblem, on arrays of rows. */
@NullMarked
package org.fdaconf.core.internal.linalg;

import org.jspecify.annotations.NullMarked;
