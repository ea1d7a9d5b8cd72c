package org.fdaconf.knime.node.curvereader;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.fdaconf.knime.bridge.KnimePaths;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.FSLocationValue;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The input table's column that names the files: of KNIME's type Path, or of text. */
record PathColumn(String name, int index) {
  /** Without a choice, the only column of paths; failing that, the only one of text. */
  static PathColumn of(DataTableSpec table, String chosen) {
    List<String> paths =
        table.stream().filter(PathColumn::holdsPaths).map(DataColumnSpec::getName).toList();
    List<String> usable = usable(table).toList();
    List<String> likely = paths.isEmpty() ? usable : paths;
    if (chosen.isEmpty() && likely.size() != 1) {
      throw new InvalidInputException(
          likely.isEmpty()
              ? "The input table has no column of paths or of text. Connect one that names the files, or none."
              : "Several columns could name the files: %s. Choose the path column."
                  .formatted(Text.names(likely)));
    }
    String name = chosen.isEmpty() ? likely.get(0) : chosen;
    if (!usable.contains(name)) {
      throw new InvalidInputException(
          "The input table has no column %s of paths or of text. Choose another path column."
              .formatted(Text.quote(name)));
    }
    return new PathColumn(name, table.stream().map(DataColumnSpec::getName).toList().indexOf(name));
  }

  /** Those of the first rows. */
  List<FSLocation> locations(BufferedDataTable table, long most) {
    if (table.size() == 0) {
      throw new InvalidInputException("The input table has no rows. Give it one for each file.");
    }
    List<FSLocation> locations = new ArrayList<>();
    try (CloseableRowIterator rows = table.iterator()) {
      while (rows.hasNext() && locations.size() < most) {
        locations.add(location(rows.next()));
      }
    }
    return locations;
  }

  private FSLocation location(DataRow row) {
    DataCell cell = row.getCell(index);
    if (cell instanceof FSLocationValue path) {
      return path.getFSLocation();
    }
    String text = cell.isMissing() ? "" : String.valueOf(cell);
    if (text.isBlank()) {
      throw new InvalidInputException(
          "In %s, the column %s names no file. Fill it in, or filter the row out."
              .formatted(row.getKey().getString(), Text.quote(name)));
    }
    return KnimePaths.locationOf(text);
  }

  private static boolean holdsPaths(DataColumnSpec column) {
    return column.getType().isCompatible(FSLocationValue.class);
  }

  private static Stream<String> usable(DataTableSpec table) {
    return table.stream()
        .filter(column -> holdsPaths(column) || column.getType().equals(StringCell.TYPE))
        .map(DataColumnSpec::getName);
  }

  static final class Offered implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return Choices.after(
          new StringChoice("", "(automatic)"),
          input.getInTableSpec(0).stream().flatMap(PathColumn::usable));
    }
  }
}
