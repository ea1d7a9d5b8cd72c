package org.fdaconf.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected positions are what the names say to a reader. */
class NamedGridTest {
  private static final List<String> PIECES =
      List.of(
          "",
          "0",
          "1",
          "2",
          "12",
          "007",
          "1e308",
          "9e999",
          "1e-400",
          "0,5",
          ".5",
          "-",
          "−",
          "+",
          ".",
          ",",
          ";",
          "_",
          " ",
          ":",
          "/",
          "e",
          "E",
          "X",
          "X.",
          "t",
          "nm",
          "%",
          "(",
          ")",
          " (#1)",
          "JAN",
          "Feb",
          "2024-02-30",
          "2024-01-",
          "23:5",
          "Z",
          "٣",
          "\0",
          "\n",
          "😀",
          "NaN");

  private static NamedGrid parse(String names) {
    return NamedGrid.parse(List.of(names.split("\\|")));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          12|13|20 => 12 13 20 => Position
          0|0.5|1 => 0 0.5 1 => Position
          0|0,5|1|1,5 => 0 0.5 1 1.5 => Position
          -.5|.5|+2 => -0.5 0.5 2 => Position
          −2|-1|-0 => -2 -1 0 => Position
          1e-3|2.5E-3|1e+2 => 0.001 0.0025 100 => Position
          900 nm|902nm| 904 NM => 900 902 904 => Wavelength (nm)
          ０|１|2 => 0 1 2 => Position
          400 cm⁻¹|402 cm⁻¹ => 400 402 => Wavenumber (cm-1)
          400 cm-1|402 cm-1 => 400 402 => Wavenumber (cm-1)
          t_12|t_13|t_15 => 12 13 15 => t
          t_-1|t_0|t_0.5 => -1 0 0.5 => t
          X12|X13 => 12 13 => Position
          X.2|X.0.5|X0|X1 => -2 -0.5 0 1 => Position
          t.1|t.2|t.10 => 1 2 10 => t
          0%|5%|7,5% => 0 5 7.5 => Position (%)
          day-1|day-2|day-7 => 1 2 7 => day
          t-3|t-2|t-1 => -3 -2 -1 => t
          t-1|t0|t+1 => -1 0 1 => t
          CO2_5|CO2_10 => 5 10 => CO2
          12eV|13eV => 12 13 => Position (eV)
          Depth 1 (m)|Depth 3 (m) => 1 3 => Depth (m)
          900|1,000|1,100 => 900 1000 1100 => Position
          2024-02-28|2024-03-01|2024-03-02 => 0 2 3 => Time (days)
          30.12.2023|1.1.2024 => 0 2 => Time (days)
          28 Feb 2024|1-Mar-2024|March 2, 2024 => 0 2 3 => Time (days)
          2023-12|2024-01|2024-02 => 0 31 62 => Time (days)
          8:00|12:30|20:00 => 8 12.5 20 => Time (h)
          """)
  void namesGivePositionsAndTheAxisName(String names, String positions, String axisName) {
    NamedGrid named = parse(names);
    assertThat(named.grid().isSurface()).isFalse();
    assertThat(named.grid().axes().get(0).positions()).containsExactly(numbers(positions));
    assertThat(named.grid().axes().get(0).name()).isEqualTo(axisName);
    assertThat(named.order()).isSorted();
    assertThat(named.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          JAN|FEB|MAR => JAN|FEB|MAR
          Nov|Dec|Jan => Nov|Dec|Jan
          Apr|Feb|Jan|Mar => Jan|Feb|Mar|Apr
          heel|mid|toe => heel|mid|toe
          0-5|5-10|10-15 => 0-5|5-10|10-15
          1/1/2020|2/1/2020|1/1/2021|2/1/2021 => 1/1/2020|2/1/2020|1/1/2021|2/1/2021
          """)
  void otherNamesCountFromOneAndLabelTheAxis(String names, String labels) {
    NamedGrid named = parse(names);
    Axis axis = named.grid().axes().get(0);
    assertThat(axis.labels()).containsExactly(labels.split("\\|"));
    assertThat(axis.positions())
        .containsExactly(IntStream.rangeClosed(1, axis.size()).asDoubleStream().toArray());
    assertThat(named.notes())
        .map(Wording::full)
        .singleElement()
        .asString()
        .contains("count as 1 to " + axis.size());
  }

  @Test
  void descendingAndUnorderedNamesAreSorted() {
    assertThat(parse("4000|3000|500").order()).containsExactly(2, 1, 0);
    assertThat(parse("4000|3000|500").grid()).isEqualTo(Grid.of(500, 3000, 4000));
    assertThat(parse("t1|t10|t2").order()).containsExactly(0, 2, 1);
    assertThat(parse("t1|t10|t2").notes()).singleElement().asString().contains("sorted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          x1_y2|x3_y2|x1_y0.5|x3_y0.5 => x => y
          r1c2|r3c2|r1c0,5|r3c0,5 => r => c
          1;2|3;2|1;0,5|3;0,5 => Position => Position
          (1, 2)|(3, 2)|(1, 0.5)|(3, 0.5) => Position => Position
          1s_2Hz|3s_2Hz|1s_0.5Hz|3s_0.5Hz => Time (s) => Frequency (Hz)
          """)
  void twoChangingNumbersGiveASurface(String names, String xName, String yName) {
    NamedGrid named = parse(names);
    assertThat(named.grid())
        .isEqualTo(Grid.surface(Axis.of(1, 3).withName(xName), Axis.of(0.5, 2).withName(yName)));
    assertThat(named.order()).containsExactly(2, 0, 3, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          1|2|1.0 => "1" and "1.0" stand for the same position
          0|-0|1 => "0" and "-0" stand for the same position
          5|6|6 (#1) => "6" and "6 (#1)" stand for the same position
          1;1|1;2|2;1|2;2|2;2.0 => "2;2" and "2;2.0" stand for the same position
          r1c1|r1c2|r2c1 => no column stands for the point (2, 2)
          1|1e999 => "1e999" is too large
          7 => at least 2 columns
          """)
  void refusalsNameTheColumns(String names, String message) {
    assertThatThrownBy(() -> parse(names))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "1", tries = 5000)
  void anyNamesEndInAGridOrAClearRefusal(@ForAll Random random) {
    String[] shared = IntStream.range(0, 5).mapToObj(i -> piece(random)).toArray(String[]::new);
    List<String> names =
        IntStream.range(0, random.nextInt(7)).mapToObj(i -> mutated(shared, random)).toList();
    NamedGrid named;
    try {
      named = NamedGrid.parse(names);
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage()).containsPattern("(Rename|Choose|Add) ");
      return;
    }
    assertThat(named.order()).containsExactlyInAnyOrder(IntStream.range(0, names.size()).toArray());
    assertThat(Arrays.stream(named.grid().weights())).allMatch(w -> w > 0 && Double.isFinite(w));
    assertThat(NamedGrid.parse(GridNames.columnNames(named.grid())).grid().matches(named.grid()))
        .isTrue();
  }

  @Property(seed = "1", tries = 500)
  void writtenNamesParseBackToTheirGrid(@ForAll Random random) {
    Grid grid =
        random.nextBoolean() ? Grid.of(axis(random)) : Grid.surface(axis(random), axis(random));
    NamedGrid named = NamedGrid.parse(GridNames.columnNames(grid));
    assertThat(grid.matches(named.grid())).isTrue();
    assertThat(named.order()).isSorted();
  }

  @Test
  void writtenNamesKeepTitlesAndLabels() {
    for (String names :
        List.of("900 nm|902 nm", "age 1|age 1.25", "Time 0%|Time 50%", "JAN|FEB", "-1|0.5")) {
      assertThat(GridNames.columnNames(parse(names).grid())).containsExactly(names.split("\\|"));
    }
    assertThat(GridNames.columnNames(Grid.of(0.1, 0.1 + 0.2))).containsExactly("0.1", "0.3");
  }

  private static String piece(Random random) {
    return PIECES.get(random.nextInt(PIECES.size()));
  }

  private static String mutated(String[] shared, Random random) {
    String[] pieces = shared.clone();
    pieces[1] = random.nextInt(4) > 0 ? PIECES.get(1 + random.nextInt(10)) : piece(random);
    pieces[3] = random.nextBoolean() ? pieces[3] : PIECES.get(1 + random.nextInt(3));
    return String.join("", pieces);
  }

  private static Axis axis(Random random) {
    double scale = Math.pow(10, random.nextInt(25) - 12);
    double offset = random.nextBoolean() ? 0 : 1e9;
    double[] positions =
        random
            .doubles(2 + random.nextInt(4), -1, 1)
            .map(u -> scale * (offset + u))
            .sorted()
            .toArray();
    return Axis.of(positions).withName(piece(random) + piece(random) + " (" + piece(random) + ")");
  }
}
