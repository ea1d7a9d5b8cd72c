/** The text exports of EyeLink eye trackers. */
@NullMarked
package org.fdaconf.files.eyelink;

import org.jspecify.annotations.NullMarked;
