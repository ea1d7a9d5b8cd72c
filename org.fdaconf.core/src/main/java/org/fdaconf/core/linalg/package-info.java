/** Dense matrix products and the symmetric eigenproblem, on arrays of rows. */
@NullMarked
package org.fdaconf.core.linalg;

import org.jspecify.annotations.NullMarked;
