package org.fdaconf.knime.node.poweranalysis;

import java.util.List;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.compare.ModelChoices;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.power.PowerAnalysis;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.Variances;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.LabelColumns;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** The design of the pilot's curves, in the terms of Compare Curves. */
@LoadDefaultsForAbsentFields
final class PilotDesign implements NodeParameters {
  static final int PORT = 2;

  static final class IsConnected implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getConstant(input -> input.getInPortSpec(PORT).isPresent());
    }
  }

  static final class Labels extends LabelColumns {
    @Override
    protected int port() {
      return PORT;
    }
  }

  static final class ColumnOrNone implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return Columns.after(
          "(none)",
          new Columns(PORT, column -> column.type() != Column.Type.NUMBER_LIST) {},
          input);
    }
  }

  static final class DropoutKey extends NumberKey.Proportion {}

  @Widget(
      title = "Factors",
      description =
          "The columns with the groups and conditions, as in Compare Curves. Each effect gets its own power.")
  @ChoicesProvider(Labels.class)
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "Factors")
  String[] factorColumns = {};

  @Widget(
      title = "Subject",
      description = "Says whose curve each row is. Sizes then count subjects.")
  @ChoicesProvider(ColumnOrNone.class)
  String subjectColumn = "";

  @Widget(
      title = "Expected dropout",
      description =
          """
      The share of the subjects who leave, such as 0.2 or 20%, on top of the visits that the pilot \
      lacks. With repeated factors they leave after any visit but the last, in the order of the \
      levels, and count with the visits that they made. Otherwise they give no curve.""")
  @Persistor(DropoutKey.class)
  String dropout = "0";

  @Widget(
      title = "Covariates",
      description = "Columns that are adjusted for and tested, such as age.",
      advanced = true)
  @ChoicesProvider(Labels.class)
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "Covariates")
  String[] covariateColumns = {};

  @Widget(
      title = "Channel",
      description = "Such as joint, muscle or axis. A curve's channels are tested together.",
      advanced = true)
  @ChoicesProvider(ColumnOrNone.class)
  String channelColumn = "";

  @Widget(
      title = "Cluster",
      description = "Such as litter or plate. Sizes then count clusters.",
      advanced = true)
  @ChoicesProvider(ColumnOrNone.class)
  String clusterColumn = "";

  @Widget(
      title = "Interactions",
      description =
          "<i>all</i> among the factors, <i>none</i>, or some such as <i>arm:week, arm:age</i>.",
      advanced = true)
  String interactions = ModelChoices.ALL;

  @Widget(
      title = "The groups vary alike",
      description = "Plans for the classical F and T² in place of the robust ones.",
      advanced = true)
  boolean equalVariances;

  double dropout() {
    return Numbers.proportion(dropout, "Expected dropout");
  }

  /** Like a new Compare Curves node, it keeps gaps and subjects that missed a visit. */
  CompareCurves.Settings analysis(PowerAnalysis.Methods methods) {
    return new CompareCurves.Settings(
        List.of(),
        new Roles(
            Entries.names(factorColumns),
            Entries.text(subjectColumn),
            Entries.names(covariateColumns),
            Entries.text(channelColumn),
            "",
            Entries.text(clusterColumn)),
        MissingValues.KEEP,
        equalVariances ? Variances.POOLED : Variances.WELCH,
        methods.options().level(),
        methods.draws(),
        new ModelChoices(
            methods.options().resampling(),
            true,
            List.of(),
            Factorial.Incomplete.KEEP,
            Entries.text(interactions)));
  }
}
