package org.fdaconf.core.note;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WordingTest {
  private static final NoteKind DROPPED =
      NoteKind.warning("dropped", "{count curve} lacked %s: {names}.")
          .remedy("Keep them (--missing keep).");

  @Test
  void eachFrontEndGetsItsOwnSentence() {
    Note note = DROPPED.about(List.of("a", "b")).with(0.1 + 0.2);
    String fact = "2 curves lacked 0.3: \"a\", \"b\".";
    assertThat(Wording.fact(note)).isEqualTo(fact);
    assertThat(Wording.forNode(note)).isEqualTo(fact + " Keep them.");
    assertThat(Wording.full(note)).isEqualTo(fact + " Keep them (--missing keep).");
  }

  @Test
  void usersTextIsNeverTakenForASlot() {
    Note note = DROPPED.about(List.of("%s $1 \\")).with("{names}");
    assertThat(Wording.fact(note)).isEqualTo("1 curve lacked {names}: \"%s $1 \\\".");
  }

  @Test
  void manySubjectsAreCounted() {
    Note note = DROPPED.about(IntStream.range(0, 25).mapToObj(i -> "c" + i).toList()).with("x");
    assertThat(Wording.fact(note)).startsWith("25 curves").endsWith("\"c9\" and 15 more.");
  }

  @Test
  void informationIsNoWarning() {
    List<Note> notes = List.of(DROPPED.asInformation().about(List.of("a")).with("x"));
    assertThat(Wording.warnings(notes)).isEmpty();
    assertThat(Wording.information(notes)).hasSize(1);
  }

  @Test
  void notesOfOneKindAreMergedAndTellWhatDiffers() {
    LikeNotes like = new LikeNotes("joint");
    Note everywhere = NoteKind.warning("few", "Few curves.").with();
    like.add("hip", List.of(DROPPED.about(List.of("a")).with("x"), everywhere));
    like.add("knee", List.of(DROPPED.about(List.of("a")).with("x"), everywhere));
    like.add("ankle", List.of(DROPPED.about(List.of("b", "c")).with("x"), everywhere));
    assertThat(like.merged(3).stream().map(Wording::fact))
        .containsExactly(
            "For joint \"hip\", \"knee\": 1 curve lacked x: \"a\". Likewise for \"ankle\" with 2 curves, \"b\", \"c\".",
            "Few curves.");
  }
}
