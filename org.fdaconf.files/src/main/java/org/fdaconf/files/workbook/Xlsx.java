package org.fdaconf.files.workbook;

import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fdaconf.files.format.Format;
import org.fdaconf.files.format.Lines;
import org.fdaconf.files.format.Opening;
import org.fdaconf.files.format.Section;

/** A workbook, each of whose sheets is a section. */
public final class Xlsx implements Format {
  private static final String ZIP = "504b0304";

  @Override
  public boolean recognises(Opening file) {
    return file.startsWith(ZIP);
  }

  @Override
  public List<Section> open(Opening file) throws IOException {
    Workbooks.requireWithinLimits(file.path());
    return Workbooks.with(
        file.path(), workbook -> workbook.getSheets().map(sheet -> section(file, sheet)).toList());
  }

  private static Section section(Opening file, Sheet sheet) {
    Lines lines = new SheetLines(file.path(), sheet.getName(), file.settings().skipped());
    return new Section.Cells(
        sheet.getName(), lines, sheet.getVisibility() != SheetVisibility.VISIBLE);
  }
}
