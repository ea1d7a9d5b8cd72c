package org.fdaconf.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.core.BandType;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The kinds of {@link BandType}, in a dialog's words. */
public enum BandChoice {
  @Label(
      value = "Bootstrap band, recommended",
      description =
          """
          Close to its level even with ten curves, however rough. It needs the curves themselves, \
          so not an imported estimate (the multiplier-t bootstrap, Bt).""")
  BT,
  @Label(
      value = "Bootstrap band for skewed curves",
      description =
          """
          Reaches further on the side of the long tail. It needs the curves, and is wide if they \
          are few (the equal-tailed bootstrap-t, Bskew).""")
  BSKEW,
  @Label(
      value = "Ellipsoid band",
      description = "Needs no simulation, and tends to be on the wide side (the paper's BEc).")
  BEC,
  @Label(
      value = "Random field band",
      description =
          """
          The t band from the Gaussian kinematic formula, known from statistical parametric \
          mapping. It suits smooth curves (Bgkf).""")
  BGKF,
  @Label(
      value = "Fast and fair band",
      description =
          """
          Liebl and Reimherr's band, which spreads the risk of error evenly along the axis. Not \
          for surfaces (Bff).""")
  BFF,
  @Label(
      value = "Simulated band, large samples",
      description = "Degras' band by Gaussian simulation. It is too narrow with few curves (Bs).")
  BS,
  @Label(
      value = "Ellipsoid band, alternative weights",
      description = "The band around the ellipsoid Ec1 (BEc1).")
  BEC1,
  @Label(
      value = "Ellipsoid band, all components alike",
      description = "The band around the ellipsoid Epc, usually much wider (BEpc).")
  BEPC,
  @Label(
      value = "Pointwise intervals, not simultaneous",
      description =
          """
          A t interval at each position on its own. Somewhere along the curve they will often \
          leave out the truth by chance.""")
  POINTWISE,
  @Label(value = "None", description = "No band.")
  NONE;

  /** This band, then those with the given symbols. */
  public List<BandType> and(String[] symbols, boolean smallSample) {
    Stream<BandType> own = this == NONE ? Stream.empty() : Stream.of(type(smallSample));
    return Stream.concat(own, Entries.names(symbols).stream().map(BandType::ofSymbol)).toList();
  }

  private BandType type(boolean smallSample) {
    BandType plain = Entries.same(this, BandType.class);
    return smallSample && plain.ellipsoid().isPresent() ? BandType.valueOf(name() + "S") : plain;
  }

  /** What a node saved without this setting used. */
  public static final class Released implements DefaultProvider<BandChoice> {
    @Override
    public BandChoice getDefault() {
      return BEC;
    }
  }

  /** Offers every band by its symbol. */
  public static final class Symbols implements StringChoicesProvider {
    @Override
    public List<String> choices(NodeParametersInput input) {
      return Arrays.stream(BandType.values()).map(BandType::symbol).toList();
    }
  }
}
