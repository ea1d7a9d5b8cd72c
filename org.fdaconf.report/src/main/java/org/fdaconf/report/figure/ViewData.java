package org.fdaconf.report.figure;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.List;
import java.util.Map;
import org.fdaconf.core.InvalidInputException;

/** The stored form of a figure: JSON, which a node keeps and the interactive page reads. */
public final class ViewData {
  /** Format 2 adds null for a gap. */
  private static final int FORMAT = 2;

  /** Gson escapes {@code <}, {@code >} and {@code &}, so its output can stand inside HTML. */
  private static final Gson PLAIN =
      new GsonBuilder()
          .registerTypeAdapter(
              Double.class,
              (JsonSerializer<Double>)
                  (value, type, context) ->
                      value.isNaN() ? JsonNull.INSTANCE : new JsonPrimitive(value))
          .create();

  /** Saved views and the page's script know the marks by these names, whatever the classes' are. */
  static final Map<Class<? extends Mark>, String> KINDS =
      Map.ofEntries(
          Map.entry(Mark.Line.class, "Line"),
          Map.entry(Mark.Rule.class, "Rule"),
          Map.entry(Mark.Bundle.class, "Bundle"),
          Map.entry(Mark.Ribbon.class, "Ribbon"),
          Map.entry(Mark.Bound.class, "Bound"),
          Map.entry(Mark.Shade.class, "Shade"),
          Map.entry(Mark.Bars.class, "Bars"),
          Map.entry(Mark.Intervals.class, "Intervals"),
          Map.entry(Mark.Heat.class, "Heat"),
          Map.entry(Mark.Area.class, "Area"));

  private static final JsonSerializer<Series> WITH_KIND =
      (series, type, context) -> {
        JsonObject json = PLAIN.toJsonTree(series).getAsJsonObject();
        json.addProperty("kind", KINDS.get(series.mark().getClass()));
        return json;
      };

  private record Stored(int format, Figure figure, List<String> warnings) {}

  private ViewData() {}

  public static String of(Figure figure, List<String> warnings) {
    return new GsonBuilder()
        .registerTypeAdapter(Series.class, WITH_KIND)
        .create()
        .toJson(new Stored(FORMAT, figure, warnings.stream().map(Names::printable).toList()));
  }

  /** Stored data, checked and written anew, so that it is safe inside a script element. */
  public static String forPage(String stored) {
    JsonElement json;
    try {
      json = JsonParser.parseString(stored);
    } catch (JsonParseException e) {
      throw new InvalidInputException(damaged(), e);
    }
    if (!(json instanceof JsonObject data
        && data.get("format") instanceof JsonPrimitive format
        && format.isNumber())) {
      throw new InvalidInputException(damaged());
    }
    if (format.getAsDouble() > FORMAT) {
      throw new InvalidInputException(
          "This view was saved by a newer fdaconf. Update the extension, or reset the node and run it again.");
    }
    if (!data.has("figure")) {
      throw new InvalidInputException(damaged());
    }
    return PLAIN.toJson(data);
  }

  private static String damaged() {
    return "The saved view is damaged. Reset the node and run it again.";
  }
}
