package org.fdaconf.knime.dialog;

import java.util.Optional;
import org.fdaconf.core.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * Stores a text field as the number that {@link Numbers} reads from it, so that saved workflows and
 * flow variables see a number. KNIME does not tell a persistor its field, so each field has a
 * subclass named after its setting key: {@code TargetPowerKey} stores {@code targetPower}.
 */
public abstract class NumberKey implements NodeParametersPersistor<String> {
  final String key;

  private NumberKey() {
    key = keyOf(getClass());
  }

  private NumberKey(String key) {
    this.key = key;
  }

  private static String keyOf(Class<?> persistor) {
    String name = persistor.getSimpleName().replaceFirst("Key$", "");
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  abstract String read(NodeSettingsRO settings) throws InvalidSettingsException;

  abstract void write(@Nullable String entry, NodeSettingsWO settings);

  @Override
  public final String load(NodeSettingsRO settings) throws InvalidSettingsException {
    String unread = settings.getString(key, null);
    return unread != null ? unread : read(settings);
  }

  @Override
  public final void save(@Nullable String entry, NodeSettingsWO settings) {
    try {
      write(entry, settings);
    } catch (InvalidInputException e) {
      // Saving cannot refuse. The check that follows it reads this text, and does.
      settings.addString(key, Entries.text(entry));
    }
  }

  @Override
  public final String[][] getConfigPaths() {
    return new String[][] {{key}};
  }

  /** For {@link Numbers#decimal}. */
  public static class Decimal extends NumberKey {
    protected Decimal() {}

    private Decimal(String key) {
      super(key);
    }

    @Override
    final String read(NodeSettingsRO settings) throws InvalidSettingsException {
      return Numbers.text(settings.getDouble(key));
    }

    @Override
    void write(@Nullable String entry, NodeSettingsWO settings) {
      settings.addDouble(key, Numbers.decimal(entry, key));
    }
  }

  /** For {@link Numbers#proportion}. */
  public abstract static class Proportion extends Decimal {
    @Override
    final void write(@Nullable String entry, NodeSettingsWO settings) {
      double share = Numbers.proportion(entry, key);
      if (share > 1) {
        // Stored as 95, a typed 9500% would be read back as 95%.
        settings.addString(key, Entries.text(entry));
      } else {
        settings.addDouble(key, share);
      }
    }
  }

  /** For {@link Numbers#whole}. */
  public abstract static class Whole extends NumberKey {
    @Override
    final String read(NodeSettingsRO settings) throws InvalidSettingsException {
      return Numbers.text(settings.getInt(key));
    }

    @Override
    final void write(@Nullable String entry, NodeSettingsWO settings) {
      settings.addInt(key, Numbers.whole(entry, key));
    }
  }

  /** For {@link Numbers#seed}. */
  public abstract static class Seed extends NumberKey {
    @Override
    final String read(NodeSettingsRO settings) throws InvalidSettingsException {
      return Numbers.text(settings.getLong(key));
    }

    @Override
    final void write(@Nullable String entry, NodeSettingsWO settings) {
      settings.addLong(key, Numbers.seed(entry, key));
    }
  }

  /** For {@link Numbers#optionalDecimal}, in the two keys that KNIME gives an optional number. */
  public abstract static class OptionalDecimal
      implements NodeParametersPersistor<Optional<String>> {
    private final Decimal number = new Decimal(keyOf(getClass()));
    private final String tick = number.key + "_is_present";

    @Override
    public final Optional<String> load(NodeSettingsRO settings) throws InvalidSettingsException {
      return settings.getBoolean(tick) ? Optional.of(number.load(settings)) : Optional.empty();
    }

    @Override
    public final void save(Optional<String> entry, NodeSettingsWO settings) {
      settings.addBoolean(tick, entry.isPresent());
      number.save(entry.orElse("0"), settings);
    }

    @Override
    public final String[][] getConfigPaths() {
      return new String[][] {{number.key}, {tick}};
    }
  }
}
