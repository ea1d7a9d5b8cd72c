package org.fdaconf.analysis.prepare;

import org.fdaconf.core.Progress;

/** One thing that is done to the curves. It changes them in place, and notes what it did. */
@FunctionalInterface
public interface Stage {
  void apply(Batch batch, Progress progress);
}
