/** Delimited text: its encoding, and what separates its cells. */
@NullMarked
package org.fdaconf.files.text;

import org.jspecify.annotations.NullMarked;
