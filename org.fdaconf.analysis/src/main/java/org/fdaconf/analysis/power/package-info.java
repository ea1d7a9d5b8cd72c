/** Power Analysis: how many curves a study needs. */
@NullMarked
package org.fdaconf.analysis.power;

import org.jspecify.annotations.NullMarked;
