package org.fdaconf.analysis.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.analysis.testing.WatchedTable;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
import org.junit.jupiter.api.Test;

class ByGroupTest {
  private static Table sites(String... values) {
    return new ComputedTable(
        List.of(Column.text("site"), Column.number("0")),
        values.length,
        row -> ComputedTable.row(values[(int) row], 1.0));
  }

  private static long atLeastTwo(String value, Table part) {
    if (part.rowCount() < 2) {
      throw new InvalidInputException("One row is too few.");
    }
    return part.rowCount();
  }

  @Test
  void aRefusedPartIsNamedAndLeftOut() {
    ByGroup<Long> parts =
        ByGroup.run(sites("c", "a", "b", "c", "a", "c"), "site", ByGroupTest::atLeastTwo);
    assertThat(parts.values()).containsExactly("a", "c");
    assertThat(parts.results()).containsExactly(2L, 3L);
    assertThat(Wording.warnings(parts.notes()))
        .containsExactly("No result for site \"b\": One row is too few.");
  }

  @Test
  void everyRefusedPartIsNamedHoweverMany() {
    String[] values =
        IntStream.range(-1, 30).mapToObj(i -> "s" + Math.max(i, 0)).toArray(String[]::new);
    List<String> notes =
        Wording.warnings(ByGroup.run(sites(values), "site", ByGroupTest::atLeastTwo).notes());
    assertThat(notes).hasSize(1);
    assertThat(IntStream.range(1, 30)).allMatch(i -> notes.get(0).contains("\"s" + i + "\""));
  }

  @Test
  void aTableThatFitsIsReadOnceAndALargerOneGivesTheSameParts() {
    Table table = SampleTables.table("x,site,note", "1,b,u", "?,a,v", "3,b,?", "4,c,w", "5,b,x");
    for (long cells : new long[] {100, 6, 0}) {
      WatchedTable watched = new WatchedTable(table);
      List<String> seen = new ArrayList<>();
      new Parts(watched, "site", new Notes(), cells)
          .forEach(
              (value, part) ->
                  part.forEachRow(row -> seen.add(value + " " + row.value(0) + " " + row.text(1))));
      assertThat(seen).containsExactly("a null v", "b 1.0 u", "b 3.0 null", "b 5.0 x", "c 4.0 w");
      assertThat(watched.passes()).hasSize(cells == 100 ? 1 : 4);
    }
  }

  @Test
  void failsOnlyIfNoPartIsLeft() {
    assertThatThrownBy(() -> ByGroup.run(sites("a", "b"), "site", ByGroupTest::atLeastTwo))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("For site \"a\", \"b\": One row is too few.");
  }

  @Test
  void manyDifferentRefusalsGiveFewNotesThatNameEveryPart() {
    ByGroup<String> parts =
        ByGroup.run(
            sites("a", "b", "c", "d", "e", "f"),
            "site",
            (value, part) -> {
              if (!value.equals("a")) {
                throw new InvalidInputException("Not " + value + ".");
              }
              return value;
            });
    assertThat(Wording.warnings(parts.notes()))
        .hasSize(4)
        .last()
        .asString()
        .startsWith("No result either for site \"e\", \"f\".");
  }

  @Test
  void onlyPartsThatCompareDifferentLevelsGetANote() {
    ByGroup<String> parts = ByGroup.run(sites("a", "b", "c"), "site", (value, part) -> value);
    assertThat(parts.comparing(value -> "x − y").notes()).isEmpty();
    assertThat(
            Wording.warnings(
                parts.comparing(value -> value.equals("b") ? "w − x" : "x − y").notes()))
        .singleElement()
        .asString()
        .contains("x − y in \"a\", \"c\"; w − x in \"b\"");
  }
}
