package org.fdaconf.tests.nodes;

import java.util.Map;
import java.util.function.Consumer;

/**
 * How some nodes get their inputs. Each class of this package whose name ends in Rigs is found. A
 * node needs the rig of its own name, and NAME.slow, which has seconds of work to be cancelled.
 */
interface Rigs {
  void addTo(Map<String, Consumer<Rig>> rigs);
}
