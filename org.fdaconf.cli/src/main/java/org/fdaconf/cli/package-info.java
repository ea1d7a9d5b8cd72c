/** The command line. It turns options into the settings of the core's steps, and prints results. */
@NullMarked
package org.fdaconf.cli;

import org.jspecify.annotations.NullMarked;
