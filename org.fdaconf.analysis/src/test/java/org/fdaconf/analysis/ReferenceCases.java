package org.fdaconf.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.fdaconf.analysis.estimate.EstimateCovariance;
import org.fdaconf.analysis.estimate.EstimateCovariance.DesignType;
import org.fdaconf.analysis.estimate.EstimateCovariance.Groups;
import org.fdaconf.analysis.estimate.EstimateCovariance.Regression;
import org.fdaconf.analysis.estimate.EstimateCovariance.Settings;
import org.fdaconf.analysis.estimate.EstimateCovariance.Smoothing;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.testing.TestFiles;

/** The estimates that the reference files describe. All but "synthetic" may skip the caller. */
public final class ReferenceCases {
  private ReferenceCases() {}

  public static Estimate estimate(String name) {
    return switch (name) {
      case "synthetic" ->
          twoSample(SampleTables.read(TestFiles.reference("synthetic.csv")), "group", "a", "b");
      case "dti" -> twoSample(data("dti-cca.csv"), "group", "case", "control");
      case "growth" -> twoSample(growth(), "sex", "boy", "girl");
      case "canada" ->
          twoSample(data("canada-temperature.csv"), "region", "Atlantic", "Continental");
      case "ankle" ->
          run(
              data("ankle-torque.csv"),
              Settings.of(DesignType.PAIRED, new Groups("shoe", "extra", "normal"), "runner"));
      case "gasoline" ->
          run(
              data("gasoline-nir.csv"),
              regression(new Regression(new Groups("octane", "", ""), List.of(), List.of(), "")));
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static Estimate run(Table table, Settings settings) {
    return EstimateCovariance.run(table, settings, Progress.NONE).estimate();
  }

  public static Settings regression(Regression regression) {
    return settings(DesignType.REGRESSION, Groups.NONE, regression, MissingValues.DROP);
  }

  /** With the paper's n₁ + n₂ − 2 degrees of freedom. */
  public static Settings settings(
      DesignType design, Groups groups, Regression regression, MissingValues missing) {
    return new Settings(
        List.of(),
        design,
        groups,
        Variances.TOTAL,
        "",
        regression,
        missing,
        Smoothing.NONE,
        OptionalDouble.empty());
  }

  private static Estimate twoSample(Table table, String column, String first, String second) {
    Groups groups = new Groups(column, first, second);
    return run(table, settings(DesignType.TWO_SAMPLE, groups, Regression.NONE, MissingValues.DROP));
  }

  private static Table data(String file) {
    return SampleTables.read(TestFiles.data(file));
  }

  /** The file lists each child's ages in ascending order. */
  private static Table growth() {
    Map<String, List<CSVRecord>> children =
        TestFiles.records(TestFiles.data("growth-long.csv")).stream()
            .collect(
                Collectors.groupingBy(
                    r -> r.get("child"), LinkedHashMap::new, Collectors.toList()));
    List<String> lines = new ArrayList<>();
    lines.add("sex," + joined(children.values().iterator().next(), "age"));
    children.values().forEach(c -> lines.add(c.get(0).get("sex") + "," + joined(c, "height")));
    return SampleTables.table(lines.toArray(String[]::new));
  }

  private static String joined(List<CSVRecord> records, String column) {
    return records.stream().map(r -> r.get(column)).collect(Collectors.joining(","));
  }
}
