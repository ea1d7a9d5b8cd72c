package org.fdaconf.knime.bridge;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fdaconf.analysis.table.Column;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.collection.ListDataValue;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.knime.core.data.vector.bytevector.ByteVectorValue;
import org.knime.core.data.vector.doublevector.DoubleVectorValue;

/** What the core calls one of KNIME's cell types, and how to read a cell that is not missing. */
record CellKind(Column.Type type, Function<DataCell, Object> reader) {
  private static final CellKind TEXT = new CellKind(Column.Type.TEXT, Object::toString);

  // The order matters: a Boolean is also an integer, and an integer also a number.
  private static final List<Match<?>> MATCHES =
      List.of(
          new Match<>(BooleanValue.class, Column.Type.BOOLEAN, BooleanValue::getBooleanValue),
          new Match<>(LongValue.class, Column.Type.INTEGER, LongValue::getLongValue),
          new Match<>(DoubleValue.class, Column.Type.NUMBER, DoubleValue::getDoubleValue),
          new Match<>(
              ZonedDateTimeValue.class, Column.Type.TIME, ZonedDateTimeValue::getZonedDateTime),
          new Match<>(
              LocalDateTimeValue.class, Column.Type.TIME, LocalDateTimeValue::getLocalDateTime),
          new Match<>(LocalDateValue.class, Column.Type.TIME, LocalDateValue::getLocalDate),
          new Match<>(LocalTimeValue.class, Column.Type.TIME, LocalTimeValue::getLocalTime),
          new Match<>(DurationValue.class, Column.Type.NUMBER, CellKind::seconds),
          new Match<>(DoubleVectorValue.class, Column.Type.NUMBER_LIST, CellKind::doubles),
          new Match<>(ByteVectorValue.class, Column.Type.NUMBER_LIST, CellKind::counts));

  static CellKind of(DataType type) {
    if (type.isCompatible(ListDataValue.class)
        && type.getCollectionElementType().isCompatible(DoubleValue.class)) {
      return new CellKind(Column.Type.NUMBER_LIST, cell -> elements((ListDataValue) cell));
    }
    for (Match<?> match : MATCHES) {
      if (type.isCompatible(match.value())) {
        return new CellKind(match.type(), match::read);
      }
    }
    return TEXT;
  }

  /** NaN where the cell is missing. */
  static double number(DataCell cell) {
    return cell instanceof DoubleValue value ? value.getDoubleValue() : Double.NaN;
  }

  private static double seconds(DurationValue cell) {
    return cell.getDuration().toSeconds() + cell.getDuration().toNanosPart() / 1e9;
  }

  private static double[] elements(ListDataValue list) {
    return IntStream.range(0, list.size()).mapToDouble(i -> number(list.get(i))).toArray();
  }

  private static double[] doubles(DoubleVectorValue vector) {
    return IntStream.range(0, vector.getLength()).mapToDouble(vector::getValue).toArray();
  }

  private static double[] counts(ByteVectorValue vector) {
    return LongStream.range(0, vector.length()).mapToDouble(vector::get).toArray();
  }

  private record Match<V extends DataValue>(
      Class<V> value, Column.Type type, Function<V, Object> reader) {
    Object read(DataCell cell) {
      return reader.apply(value.cast(cell));
    }
  }
}
