/** The pictures by which users check how curves were cut and transformed. */
@NullMarked
package org.fdaconf.report.signal;

import org.jspecify.annotations.NullMarked;
