package org.fdaconf.core.internal.estimate;

import java.util.List;
import org.fdaconf.core.GroupMean;
import org.fdaconf.core.note.Note;

/**
 * What an estimate reports about where it came from. No region or band depends on it.
 *
 * @param effectSize empty where the variance of one curve is unknown
 */
public record Origin(
    String label,
    String description,
    int curveCount,
    double effectiveSampleSize,
    List<GroupMean> groups,
    double[] effectSize,
    List<Note> notes) {

  public Origin {
    groups = List.copyOf(groups);
    notes = List.copyOf(notes);
  }

  public Origin withText(String newLabel, String newDescription, List<Note> newNotes) {
    return new Origin(
        newLabel, newDescription, curveCount, effectiveSampleSize, groups, effectSize, newNotes);
  }
}
