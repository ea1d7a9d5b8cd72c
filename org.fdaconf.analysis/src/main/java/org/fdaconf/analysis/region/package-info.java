/** Build Region: from an estimate to its regions and bands. */
@NullMarked
package org.fdaconf.analysis.region;

import org.jspecify.annotations.NullMarked;
