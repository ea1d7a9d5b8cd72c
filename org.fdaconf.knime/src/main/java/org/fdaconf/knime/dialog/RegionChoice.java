package org.fdaconf.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.core.RegionType;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The shapes of {@link RegionType}, in a dialog's words. */
public enum RegionChoice {
  @Label(
      value = "Resampled test, recommended",
      description =
          """
          Keeps its level on rough and noisy curves too, and finds broad, local and fine \
          differences. It is the test of Compare Curves, and needs at least six curves or pairs. \
          Without the curves, the ellipsoid takes its place (Eflip).""")
  EFLIP,
  @Label(
      value = "Ellipsoid",
      description =
          """
          For smooth curves, very few curves or an imported estimate. Good power against both \
          broad and fine differences (the paper's Ec).""")
  EC,
  @Label(
      value = "Ellipsoid, by overall distance",
      description = "Best for broad differences, such as a shift of the whole curve (Enorm).")
  ENORM,
  @Label(
      value = "Ellipsoid, all components alike",
      description =
          """
          Hotelling's test on the principal components. It is sensitive to fine detail, and to \
          the number of components (Epc).""")
  EPC,
  @Label(value = "Ellipsoid, alternative weights", description = "Close to Ec (Ec1).")
  EC1,
  @Label(
      value = "Rectangle",
      description =
          """
          One interval for each component, which shows what shape of difference is significant \
          (Rz).""")
  RZ,
  @Label(
      value = "Rectangle, most compact",
      description = "The rectangle whose corner is nearest to its centre (Rz1).")
  RZ1,
  @Label(
      value = "Rectangle, like the ellipsoid",
      description = "Its sides are in the proportions of Ec (Rc).")
  RC,
  @Label(
      value = "Rectangle, alternative weights",
      description = "Its sides are in the proportions of Ec1 (Rc1).")
  RC1,
  @Label(value = "None", description = "No region.")
  NONE;

  /** This region, then those with the given symbols. */
  public List<RegionType> and(String[] symbols, boolean smallSample) {
    Stream<RegionType> own =
        this == NONE
            ? Stream.empty()
            : Stream.of(RegionType.valueOf(name() + (smallSample && this != EFLIP ? "S" : "")));
    return Stream.concat(own, Entries.names(symbols).stream().map(RegionType::ofSymbol)).toList();
  }

  /** What a node saved without this setting used. */
  public static final class Released implements DefaultProvider<RegionChoice> {
    @Override
    public RegionChoice getDefault() {
      return EC;
    }
  }

  /** Offers every region by its symbol. */
  public static final class Symbols implements StringChoicesProvider {
    @Override
    public List<String> choices(NodeParametersInput input) {
      return Arrays.stream(RegionType.values()).map(RegionType::symbol).toList();
    }
  }
}
