package org.fdaconf.analysis.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Wording;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static final History HISTORY =
      History.NONE.and(
          List.of(
              NoteKind.information("log", "The logarithm was taken.").method().with(),
              NoteKind.warning("few", "Few curves.").with(),
              NoteKind.warning("gaps", "Left out: {names}.")
                  .remedy("Keep them.")
                  .exclusion()
                  .about(List.of("a\tb\nc"))));

  /** Saved workflows hold this text, so every later release must read it. */
  private static final String VERSION_1 =
      "fdaconf history 1\n12\nMETHOD\tlog\tThe logarithm was taken.\nEXCLUSION\tgaps\tLeft out: \"a b c\".";

  @Test
  void storesWhatWasDoneAndLeftOutButNoAdvice() {
    assertThat(HISTORY.stored(12)).isEqualTo(VERSION_1);
    History read = History.parse(VERSION_1, 12);
    assertThat(read.methods()).map(Wording::fact).containsExactly("The logarithm was taken.");
    assertThat(read.exclusions()).map(Wording::fact).containsExactly("Left out: \"a b c\".");
  }

  @Test
  void tellsOfRowsThatOtherNodesRemoved() {
    assertThat(History.parse(VERSION_1, 9).exclusions())
        .map(Wording::fact)
        .last()
        .asString()
        .contains("from 12 to 9 rows");
  }

  @Test
  void otherTextIsNoHistory() {
    assertThat(History.parse(VERSION_1.replace("history 1", "history 2"), 12).entries()).isEmpty();
    assertThat(History.parse(VERSION_1 + "\nbroken", 12).entries()).isEmpty();
  }
}
