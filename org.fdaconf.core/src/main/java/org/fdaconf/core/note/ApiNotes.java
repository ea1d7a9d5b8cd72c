package org.fdaconf.core.note;

import java.util.List;
import java.util.function.Function;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.support.Hidden;

/** The notes of the API's results, for our own modules. The API gives only their warnings. */
public final class ApiNotes {
  public static final Hidden<Estimate, List<Note>> ESTIMATE = new Hidden<>();
  public static final Hidden<ReferenceBand, List<Note>> REFERENCE = new Hidden<>();
  public static final Hidden<Comparison, List<Note>> COMPARISON = new Hidden<>();

  /** Makes a copy of the estimate that has more notes before its own. */
  public static final Hidden<Estimate, Function<List<Note>, Estimate>> ADDING = new Hidden<>();

  private ApiNotes() {}
}
