package org.fdaconf.knime.node.curvereader;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The dialog's choices, and the conditions under which its fields show. */
final class Choices {
  private Choices() {}

  enum Mode {
    @Label(
        value = "A file",
        description = "Delimited text, .xlsx, JCAMP-DX, MAT, C3D or EyeLink's .asc.")
    FILE,
    @Label(value = "Files in a folder", description = "All of them, or those with certain names.")
    FOLDER
  }

  enum FileLayout {
    @Label(
        value = "Detect",
        description =
            "As the format says. Else one curve a row, unless a column of positions shows one curve a column.")
    AUTO,
    @Label(value = "One curve a row", description = "The column names give the positions.")
    ROWS,
    @Label(
        value = "One curve a column",
        description =
            """
            One column gives the positions, and each other one is a curve. This also reads one \
            curve a file, and pairs of position and value columns.""")
    COLUMNS,
    @Label(
        value = "One value a row (long form)",
        description = "Each row says which curve, which position and which value.")
    LONG,
    @Label(
        value = "Recording (for Cut Curves)",
        description =
            "One instant a row. The table is passed on as it is, and several files are stacked.")
    RECORDING
  }

  enum Delimiter {
    @Label(value = "Detect")
    AUTO,
    @Label(value = "Comma")
    COMMA,
    @Label(value = "Semicolon")
    SEMICOLON,
    @Label(value = "Tab")
    TAB,
    @Label(value = "Spaces")
    SPACE,
    @Label(value = "Another character")
    OTHER
  }

  enum DecimalMark {
    @Label(value = "Detect")
    AUTO,
    @Label(value = "Point")
    POINT,
    @Label(value = "Comma")
    COMMA
  }

  enum Header {
    @Label(value = "Detect")
    AUTO,
    @Label(value = "Yes")
    YES,
    @Label(value = "No")
    NO
  }

  interface ModeField extends ParameterReference<Mode> {}

  interface LayoutField extends ParameterReference<FileLayout> {}

  interface DelimiterField extends ParameterReference<Delimiter> {}

  /** A drop-down's names, after the entry that chooses none of them. */
  static List<StringChoice> after(StringChoice none, Stream<String> names) {
    return Stream.concat(Stream.of(none), names.map(name -> new StringChoice(name, name))).toList();
  }

  static final class Encodings implements StringChoicesProvider {
    static final String AUTO = "AUTO";

    private static final String COMMON =
        """
        UTF-8 UTF-16LE UTF-16BE windows-1250 windows-1251 windows-1252 windows-1253 windows-1254
        windows-1255 windows-1256 windows-1257 windows-1258 windows-874 ISO-8859-1 ISO-8859-2
        ISO-8859-15 IBM437 IBM850 x-MacRoman Shift_JIS GBK Big5 EUC-KR""";

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return after(new StringChoice(AUTO, "Detect"), Stream.of(COMMON.split("\\s")));
    }
  }

  private static EffectPredicate reads(
      Mode mode, EffectPredicateProvider.PredicateInitializer fields) {
    return fields
        .getConstant(input -> input.getInPortSpec(0).isEmpty())
        .and(fields.getEnum(ModeField.class).isOneOf(mode));
  }

  static final class ReadsFile implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return reads(Mode.FILE, fields);
    }
  }

  static final class ReadsFolder implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return reads(Mode.FOLDER, fields);
    }
  }

  static final class IsLong implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(LayoutField.class).isOneOf(FileLayout.LONG);
    }
  }

  static final class IsRecording implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(LayoutField.class).isOneOf(FileLayout.RECORDING);
    }
  }

  static final class HasNoCurveColumns implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(LayoutField.class).isOneOf(FileLayout.LONG, FileLayout.RECORDING);
    }
  }

  static final class HasPositionColumn implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(LayoutField.class).isOneOf(FileLayout.COLUMNS, FileLayout.LONG);
    }
  }

  static final class HasOtherDelimiter implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(DelimiterField.class).isOneOf(Delimiter.OTHER);
    }
  }
}
