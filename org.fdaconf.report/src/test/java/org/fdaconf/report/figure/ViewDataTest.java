package org.fdaconf.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The page's script reads saved views by name, so renaming a record's part would break them. */
class ViewDataTest {
  private static List<String> parts(Class<?> type) {
    return Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList();
  }

  @Test
  void everyMarkHasAStoredNameOfItsOwn() {
    assertThat(ViewData.KINDS.keySet().toArray())
        .containsExactlyInAnyOrder((Object[]) Mark.class.getPermittedSubclasses());
    assertThat(ViewData.KINDS.values()).doesNotHaveDuplicates();
  }

  @Test
  void theNamesOfVersion1AreAllStillWritten() {
    Map<String, List<String>> written = new HashMap<>();
    ViewData.KINDS.forEach((type, kind) -> written.put(kind, parts(type)));
    assertThat(written.get("Line")).contains("x", "y");
    assertThat(written.get("Rule")).contains("y");
    assertThat(written.get("Bundle")).contains("x", "curves");
    assertThat(written.get("Ribbon")).contains("x", "lower", "upper");
    assertThat(written.get("Shade")).contains("from", "to");
    assertThat(written.get("Bars")).contains("from", "to", "row", "rows");
    assertThat(written.get("Intervals")).contains("x", "centre", "radius", "stressed");
    assertThat(written.get("Heat")).contains("cells", "values", "scale", "colours");
    assertThat(written.get("Area")).contains("inside", "outline", "dotted", "lower", "upper");
    assertThat(parts(Mark.Cells.class)).contains("x", "y", "xEdges", "yEdges");
    assertThat(parts(Figure.class)).contains("title", "panels", "findings");
    assertThat(parts(Panel.class)).contains("title", "x", "y", "series", "notes");
    assertThat(parts(Series.class)).contains("name", "pen", "mark");
    assertThat(parts(Pen.class)).contains("colour", "width", "dashes", "opacity");
    assertThat(parts(Scale.class)).contains("title", "min", "max", "labels");
    assertThat(parts(Scale.Label.class)).contains("at", "text");
  }

  @Test
  void aSeriesIsStoredWithItsKind() {
    Scale scale = new Scale("t", 0, 1, List.of());
    Panel panel =
        new Panel(
            "", scale, scale, List.of(new Series("", Pen.ESTIMATE, new Mark.Rule(2))), List.of());
    JsonObject stored =
        JsonParser.parseString(ViewData.of(new Figure("", List.of(panel), List.of()), List.of()))
            .getAsJsonObject();
    assertThat(stored.keySet()).contains("format", "figure", "warnings");
    assertThat(stored.toString()).contains("\"mark\":{\"y\":2.0},\"kind\":\"Rule\"");
  }
}
