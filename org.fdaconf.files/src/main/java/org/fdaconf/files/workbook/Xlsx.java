package org.fdaconf.files.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.fdaconf.files.format.Format;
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
    return Archive.with(file.path(), archive -> sheets(file, archive));
  }

  private static List<Section> sheets(Opening file, Archive archive)
      throws IOException, XMLStreamException {
    String workbook = archive.verifiedWorkbook();
    String folder = workbook.substring(0, workbook.lastIndexOf('/') + 1);
    SheetCells cells = new SheetCells();
    Map<String, String> sheetParts = new HashMap<>();
    for (Xml links = archive.xml(folder + "_rels/workbook.xml.rels"); links.next(); ) {
      String type = links.attribute("Type");
      String target = links.attribute("Target");
      String part = target.startsWith("/") ? target.substring(1) : folder + target;
      if (type.endsWith("/sharedStrings") && archive.has(part)) {
        cells.readTexts(archive.xml(part));
      } else if (type.endsWith("/styles") && archive.has(part)) {
        cells.readStyles(archive.xml(part));
      }
      sheetParts.put(links.attribute("Id"), part);
    }
    List<Section> sheets = new ArrayList<>();
    for (Xml xml = archive.xml(workbook); xml.next(); ) {
      if (xml.is("workbookPr") && xml.isSet("date1904")) {
        cells.countFrom1904();
      } else if (xml.is("sheet")) {
        String name = Xml.unescaped(xml.attribute("name"));
        // A sheet of macros has no part.
        String part = Objects.requireNonNullElse(sheetParts.get(xml.attribute("id")), "");
        boolean hidden = part.isEmpty() || xml.attribute("state").matches("hidden|veryHidden");
        sheets.add(new Section.Cells(name, new SheetLines(file, name, part, cells), hidden));
      }
    }
    if (sheets.isEmpty()) {
      throw new XMLStreamException("It lists no sheet.");
    }
    return sheets;
  }
}
