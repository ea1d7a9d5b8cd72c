package org.fdaconf.core.referenceset;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.fdaconf.core.Grid;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.internal.store.Format;
import org.fdaconf.core.internal.store.StoredInput;
import org.fdaconf.core.internal.store.StoredOutput;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Wording;

/**
 * One reference band for each group, all on one grid and at one level.
 *
 * @param groupedBy what the groups' names are values of; empty for one band, whose name is empty
 * @param pointNames what the learner's input called each point of the grid
 * @param unusedNames what it called the points that were not chosen
 */
public record ReferenceSet(
    String groupedBy,
    List<Member> members,
    List<String> pointNames,
    List<String> unusedNames,
    List<Note> notes) {
  private static final Format FORMAT = new Format("reference", 2);

  /**
   * A group's band, with the names of its far-out curves.
   *
   * @param unit of the values; empty where it is not known
   */
  public record Member(String group, ReferenceBand band, List<String> farOut, String unit) {}

  public Grid grid() {
    return members.get(0).band().grid();
  }

  public double level() {
    return members.get(0).band().level();
  }

  public List<String> warnings() {
    return Wording.warnings(notes);
  }

  public boolean isGrouped() {
    return !groupedBy.isEmpty();
  }

  public void writeTo(OutputStream target) throws IOException {
    StoredOutput out = new StoredOutput(target, FORMAT);
    out.text(groupedBy);
    out.list(
        members,
        member -> {
          out.text(member.group());
          member.band().writeTo(out.stream());
          out.list(member.farOut(), out::text);
          out.text(member.unit());
        });
    out.list(pointNames, out::text);
    out.list(unusedNames, out::text);
    out.notes(notes);
    out.finish();
  }

  public static ReferenceSet readFrom(InputStream source) throws IOException {
    return StoredInput.read(source, FORMAT, ReferenceSet::read);
  }

  private static ReferenceSet read(StoredInput in) throws IOException {
    String groupedBy = in.text();
    List<Member> members =
        in.list(
            member ->
                new Member(
                    in.text(),
                    ReferenceBand.readFrom(in.stream()),
                    texts(in),
                    in.version() < 2 ? "" : in.text()));
    in.require(!members.isEmpty(), "it has no band");
    return new ReferenceSet(groupedBy, members, texts(in), texts(in), in.notes(2));
  }

  private static List<String> texts(StoredInput in) throws IOException {
    return in.list(StoredInput::text);
  }
}
