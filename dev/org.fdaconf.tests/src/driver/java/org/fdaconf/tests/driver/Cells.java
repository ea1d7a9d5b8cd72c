package org.fdaconf.tests.driver;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fdaconf.tests.protocol.Source;
import org.fdaconf.tests.protocol.Table;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.CollectionDataValue;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.data.vector.bytevector.DenseByteVector;
import org.knime.core.data.vector.bytevector.DenseByteVectorCell;
import org.knime.core.data.vector.bytevector.DenseByteVectorCellFactory;
import org.knime.core.data.vector.doublevector.DoubleVectorCellFactory;

/** Between KNIME's cells and plain values. */
final class Cells {
  private static final Map<String, DataType> TYPES =
      Map.ofEntries(
          Map.entry("double", DoubleCell.TYPE),
          Map.entry("int", IntCell.TYPE),
          Map.entry("long", LongCell.TYPE),
          Map.entry("string", StringCell.TYPE),
          Map.entry("boolean", BooleanCell.TYPE),
          Map.entry("date", LocalDateCellFactory.TYPE),
          Map.entry("datetime", LocalDateTimeCellFactory.TYPE),
          Map.entry("list", ListCell.getCollectionType(DoubleCell.TYPE)),
          Map.entry("vector", DoubleVectorCellFactory.TYPE),
          Map.entry("time", LocalTimeCellFactory.TYPE),
          Map.entry("zoned", ZonedDateTimeCellFactory.TYPE),
          Map.entry("duration", DurationCellFactory.TYPE),
          Map.entry("bytes", DenseByteVectorCell.TYPE));

  private Cells() {}

  static DataTableSpec spec(Source source) {
    return new DataTableSpec(
        source.names().toArray(String[]::new),
        source.types().stream().map(TYPES::get).toArray(DataType[]::new));
  }

  static DataCell cell(Object value) {
    if (value instanceof Double number) {
      return new DoubleCell(number);
    } else if (value instanceof Integer number) {
      return new IntCell(number);
    } else if (value instanceof Long number) {
      return new LongCell(number);
    } else if (value instanceof Boolean flag) {
      return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
    } else if (value instanceof LocalDate date) {
      return LocalDateCellFactory.create(date);
    } else if (value instanceof LocalDateTime time) {
      return LocalDateTimeCellFactory.create(time);
    } else if (value instanceof LocalTime time) {
      return LocalTimeCellFactory.create(time);
    } else if (value instanceof ZonedDateTime time) {
      return ZonedDateTimeCellFactory.create(time);
    } else if (value instanceof Duration duration) {
      return DurationCellFactory.create(duration);
    } else if (value instanceof byte[] counts) {
      return new DenseByteVectorCellFactory(new DenseByteVector(counts)).createDataCell();
    } else if (value instanceof double[] vector) {
      return DoubleVectorCellFactory.createCell(vector);
    } else if (value instanceof List<?> list) {
      return CollectionCellFactory.createListCell(list.stream().map(Cells::cell).toList());
    }
    return value == null ? DataType.getMissingCell() : new StringCell((String) value);
  }

  static Table table(DataTableSpec spec, Iterable<DataRow> rows) {
    List<List<Object>> values = new ArrayList<>();
    for (DataRow row : rows) {
      values.add(row.stream().map(Cells::value).toList());
    }
    List<String> types = spec.stream().map(column -> name(column.getType())).toList();
    return new Table(List.of(spec.getColumnNames()), types, values);
  }

  private static String name(DataType type) {
    return TYPES.entrySet().stream()
        .filter(entry -> entry.getValue().equals(type))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(type.getName());
  }

  private static Object value(DataCell cell) {
    if (cell instanceof BooleanValue flag) {
      return flag.getBooleanValue();
    } else if (cell instanceof IntValue number) {
      return number.getIntValue();
    } else if (cell instanceof LongValue number) {
      return number.getLongValue();
    } else if (cell instanceof DoubleValue number) {
      return number.getDoubleValue();
    } else if (cell instanceof CollectionDataValue list) {
      return list.stream().map(Cells::value).toList();
    }
    return cell.isMissing() ? null : cell.toString();
  }
}
