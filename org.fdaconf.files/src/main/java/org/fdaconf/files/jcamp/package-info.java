/** Spectra in JCAMP-DX. */
@NullMarked
package org.fdaconf.files.jcamp;

import org.jspecify.annotations.NullMarked;
