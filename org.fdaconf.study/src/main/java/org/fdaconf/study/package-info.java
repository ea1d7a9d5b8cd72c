/** Reruns the paper's simulation study, and measures the error rates of every method. */
@NullMarked
package org.fdaconf.study;

import org.jspecify.annotations.NullMarked;
