package org.fdaconf.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.hypothesis.TestEquivalence;
import org.fdaconf.analysis.hypothesis.TestHypothesis;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;

/**
 * The results of all steps, for one table.
 *
 * @param by its value of the --by column; empty without one
 */
record Analysis(
    String by,
    Estimated estimated,
    BuildRegion.Result built,
    TestHypothesis.Result tested,
    TestEquivalence.Result equivalence) {

  /** The same analyses, with their p-values adjusted for each other. */
  static List<Analysis> adjustTogether(List<Analysis> analyses) {
    List<TestHypothesis.Result> adjusted =
        TestHypothesis.adjustTogether(analyses.stream().map(Analysis::tested).toList());
    return IntStream.range(0, analyses.size())
        .mapToObj(i -> analyses.get(i).with(adjusted.get(i)))
        .toList();
  }

  Estimate estimate() {
    return built.regions().estimate();
  }

  List<Note> notes() {
    return new Notes()
        .addAll(estimated.notes())
        .addAll(built.notes())
        .addAll(tested.notes())
        .addAll(equivalence.notes())
        .list();
  }

  private Analysis with(TestHypothesis.Result newTests) {
    return new Analysis(by, estimated, built, newTests, equivalence);
  }
}
