/** What a file format is, and what all formats share. */
@NullMarked
package org.fdaconf.files.format;

import org.jspecify.annotations.NullMarked;
