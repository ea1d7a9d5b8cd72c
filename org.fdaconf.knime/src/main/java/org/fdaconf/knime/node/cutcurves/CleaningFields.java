package org.fdaconf.knime.node.cutcurves;

import java.util.Optional;
import org.fdaconf.analysis.cut.Cleaning;
import org.fdaconf.analysis.cut.Length;
import org.fdaconf.analysis.prepare.Repeats;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.MissingChoice;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.dialog.RepeatChoice;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** What is done to the recording before it is cut. */
@LoadDefaultsForAbsentFields
final class CleaningFields implements NodeParameters {
  private static final String HIGH_PASS = "High-pass filter at";
  private static final String LOW_PASS = "Low-pass filter at";

  static final class HighPassKey extends NumberKey.OptionalDecimal {}

  static final class LowPassKey extends NumberKey.OptionalDecimal {}

  @Widget(
      title = "If a time comes twice",
      description = "Several recordings in one table need their identifying columns instead.",
      advanced = true)
  @ValueSwitchWidget
  RepeatChoice repeats = Entries.same(Cleaning.NONE.repeats(), RepeatChoice.class);

  @Widget(
      title = "Widen each gap by",
      description =
          "Values this near to a missing one are discarded too, such as <i>50 ms</i> around a blink.",
      advanced = true)
  Optional<String> padding = Optional.empty();

  @Widget(
      title = "Fill gaps up to a length of",
      description =
          "Such as <i>0.1</i> or <i>30 min</i>, between the values on the gap's two sides. Rows that are absent are a gap too.")
  Optional<String> longestGap = Optional.empty();

  @Widget(
      title = "If a cycle has a gap",
      description = "What happens to a cycle with a gap that is not filled.",
      advanced = true)
  @ValueSwitchWidget
  MissingChoice missingValues = Entries.same(Cleaning.NONE.missing(), MissingChoice.class);

  @Widget(
      title = HIGH_PASS,
      description =
          "Takes drift out of the signals. In cycles per unit of the time column: Hz for seconds.",
      advanced = true)
  @Persistor(HighPassKey.class)
  Optional<String> highPass = Optional.empty();

  @Widget(
      title = "Rectify",
      description =
          "Takes the signals' absolute values between the two filters, as for the envelope of muscle activity.",
      advanced = true)
  boolean rectify;

  @Widget(
      title = LOW_PASS,
      description =
          "Takes noise out of the signals and the column with the threshold. In cycles per unit of the time column: Hz for seconds. Butterworth of order 2, forwards and backwards.")
  @Persistor(LowPassKey.class)
  Optional<String> lowPass = Optional.empty();

  Cleaning cleaning() {
    return new Cleaning(
        Entries.same(repeats, Repeats.class),
        padding.map(Length::parse),
        longestGap.map(Length::parse),
        missingValues.value(),
        Numbers.optionalDecimal(highPass, HIGH_PASS),
        rectify,
        Numbers.optionalDecimal(lowPass, LOW_PASS));
  }
}
