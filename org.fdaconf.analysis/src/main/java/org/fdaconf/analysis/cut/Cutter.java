package org.fdaconf.analysis.cut;

import java.util.List;
import java.util.function.Function;
import org.fdaconf.analysis.table.Column;

/**
 * {@link Cuts} that are ready for the recordings of one table.
 *
 * @param labels the columns of each cycle's labels
 * @param window where all cycles are equally long: the two ends of their axis; else empty
 * @param words ends the sentence "The recording was cut"
 */
record Cutter(
    Function<Recording, List<Cycle>> cycles, List<Column> labels, double[] window, String words) {
  static final double[] OWN_LENGTH = {};
}
