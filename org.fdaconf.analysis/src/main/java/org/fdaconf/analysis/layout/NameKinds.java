package org.fdaconf.analysis.layout;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the name of a column or row says about its role. */
public final class NameKinds {
  private static final Set<String> ARGUMENTS =
      words(
          "time zeit temps tiempo tempo seconds second sec secs minutes minute hours hour days day"
              + " date datum datetime timestamp clock wavelength wavelengths wellenlänge wave wl"
              + " lambda λ wavenumber wavenumbers wellenzahl shift frequency freq frame frames item"
              + " percent percentage pct cycle position distance depth node energy theta pixel");

  /** These name an argument only by themselves. */
  private static final Set<String> SHORT_ARGUMENTS =
      words("x t s ms min h nm cm hz ppm ev mz axis pos % point index");

  private static final Set<String> FILLERS =
      words("sub nr no number elapsed of in rel relative gait raman kinetic id read");
  private static final Set<String> SUMMARIES =
      words(
          "mean means average avg median total totals sum stdev stddev sem deviation mittelwert"
              + " summe gesamt moyenne promedio");

  /** These may also be initials or a first name, and count only beside a summary. */
  private static final Set<String> SPREADS =
      words(
          "sd se std dev standard error err cv rsd min max minimum maximum n count var variance"
              + " ci lower upper range grand stabw");

  /** The degree sign of "T°" comes in several shapes, once a file has changed its code page. */
  private static final Pattern CONDITION =
      Pattern.compile(
          "(?<!\\p{L})(temp|temp[eé]rat\\p{L}+|humidity|t ?â?[°º˚∞¡\ufffd])(?!\\p{L})|^\\W*(°c|℃)\\W*$");

  private static final Pattern DEGREES = Pattern.compile("\\d ?[°℃]");
  private static final Pattern WORD = Pattern.compile("\\p{L}+|%");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern WELL = Pattern.compile("[A-P](?:[01]?\\d|2[0-4])");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*+[)\\]]");
  private static final Pattern REPEAT_MARK = Pattern.compile(" \\(#\\d++\\)$");
  private static final Pattern LAST_NUMBER = Pattern.compile("(?<![ _.#-])[ _.#-]*+\\(?\\d++\\)?$");
  private static final Pattern FIRST_NUMBER = Pattern.compile("^\\d++[_.-]++(?=\\p{L})");
  private static final Pattern NUMBERS = Pattern.compile("\\d++");
  private static final String SYMBOL =
      "(?:[pnµμumckM]?(?:m|s|g|Hz|V|N|Nm|W|J|Pa|eV|mol|L|l|rad|Wh|[oO]hms?|Ω)|[pnµμum][AM]|sec|secs|seconds"
          + "|min|h|hr|hours|d|days|deg(?: ?[CF])?|degrees?|°[CF]?|K|%[\\p{L} ]*|counts?|cts|cps|ppm|dB|px|bpm|rpm|d[Ll]|mmHg|m?IU"
          + "|[aA]\\.? ?[uU]\\.?|arb\\.? ?u(?:nits?)?\\.?|m?AU|m?OD|Abs|R[FL]U|BW|1)(?:\\^?[-⁻]?[1-3¹²³])?";
  private static final Pattern UNIT =
      Pattern.compile("(?:[\\p{L}.]{2,4} )??" + SYMBOL + "(?:[ /·*.-]" + SYMBOL + "){0,3}");

  /** Longer texts are prose. */
  private static final int LONGEST_NAME = 80;

  private NameKinds() {}

  /** Whether the name is one like "Time (s)", "Raman shift" or "nm". */
  public static boolean isArgument(String name) {
    List<String> words = wordsOf(name);
    return words.stream().anyMatch(ARGUMENTS::contains)
        || (!words.isEmpty() && !isNumbered(name) && SHORT_ARGUMENTS.containsAll(words));
  }

  /** Whether the name says nothing else, as "Time" does and "Day 3" and "Night time" do not. */
  public static boolean isOnlyArgument(String name) {
    String bare = BRACKETS.matcher(name).replaceAll("");
    return !isNumbered(name)
        && wordsOf(bare).stream().anyMatch(ARGUMENTS::contains)
        && wordsOf(bare).stream()
            .allMatch(
                w -> ARGUMENTS.contains(w) || SHORT_ARGUMENTS.contains(w) || FILLERS.contains(w));
  }

  /** "nodeID", "frameIndex": the same, with capitals in place of spaces. */
  static boolean isOnlyArgumentRunTogether(String name) {
    return isOnlyArgument(HUMP.matcher(name).replaceAll(" "));
  }

  /** "Mean", "Grand total", "Average dry". */
  public static boolean isSummary(String name) {
    List<String> words = wordsOf(name);
    return words.size() <= 3 && words.stream().anyMatch(SUMMARIES::contains);
  }

  /** "SD", "Max", "SD dry". */
  public static boolean isSpread(String name) {
    List<String> words = wordsOf(name);
    return !words.isEmpty()
        && (!isNumbered(name) || words.contains("ci"))
        && (SPREADS.containsAll(words) || (words.size() <= 3 && words.contains("sd")));
  }

  /** What an instrument records beside its curves: "Temp. [°C]", but not the treatment "25 °C". */
  public static boolean isCondition(String name) {
    return name.length() <= LONGEST_NAME
        && CONDITION.matcher(name.toLowerCase(Locale.ROOT)).find()
        && !DEGREES.matcher(name).find();
  }

  /** Several numbered ones, such as temp_1 and temp_2, are the curves of a treatment. */
  static boolean hasFewConditions(Stream<String> names) {
    return names.filter(NameKinds::isCondition).mapToInt(n -> isNumbered(n) ? 2 : 1).sum() <= 2;
  }

  /** "A1", "H12", "B07". */
  public static boolean isWell(String name) {
    return WELL.matcher(name).matches();
  }

  /** "nm", "1/cm", "N*m/kg", or anything in brackets. */
  public static boolean isUnit(String cell) {
    return cell.length() <= 24
        && !cell.equals("1")
        && (BRACKETS.matcher(cell).matches() || UNIT.matcher(cell).matches());
  }

  /** The first text in brackets, without them; empty if there is none. */
  public static String inBrackets(String name) {
    Matcher found = BRACKETS.matcher(name);
    return found.find() ? name.substring(found.start() + 1, found.end() - 1).strip() : "";
  }

  /** The name without its running number: "dry" for "dry_3", "B" for "B12". */
  public static String stem(String name) {
    String plain = withoutRepeatMark(name);
    String stem = LAST_NUMBER.matcher(plain).replaceFirst("");
    if (stem.equals(plain)) {
      stem = FIRST_NUMBER.matcher(plain).replaceFirst("");
    }
    return stem.isEmpty() ? plain : stem;
  }

  /** What names share that differ only in their numbers. */
  public static String form(String name) {
    return NUMBERS.matcher(withoutRepeatMark(name)).replaceAll("").strip().toLowerCase(Locale.ROOT);
  }

  /** Whether the name has a number outside brackets. */
  public static boolean isNumbered(String name) {
    return NUMBERS.matcher(BRACKETS.matcher(name).replaceAll("")).find();
  }

  /** Without the ending " (#1)", by which KNIME and the file reader make a name unique. */
  static String withoutRepeatMark(String name) {
    return REPEAT_MARK.matcher(name).replaceFirst("");
  }

  private static List<String> wordsOf(String name) {
    return name.length() > LONGEST_NAME
        ? List.of()
        : WORD.matcher(name.toLowerCase(Locale.ROOT)).results().map(r -> r.group()).toList();
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
