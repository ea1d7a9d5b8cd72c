package org.fdaconf.tests.reader;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The least that a spreadsheet program would save. */
public final class Workbook {
  private static final String OFFICE = "http://schemas.openxmlformats.org/";
  private static final String LINKS = OFFICE + "officeDocument/2006/relationships";
  private static final String SHEETS = OFFICE + "spreadsheetml/2006/main";

  private Workbook() {}

  /** Each sheet is given as comma-separated lines, and is named Sheet1, Sheet2 and so on. */
  public static void write(Path file, String... sheets) throws IOException {
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int n = 1; n <= sheets.length; n++) {
        names.append("<sheet name='Sheet%1$d' sheetId='%1$d' r:id='s%1$d'/>".formatted(n));
        links.append(
            "<Relationship Id='s%1$d' Type='%2$s/worksheet' Target='worksheets/sheet%1$d.xml'/>"
                .formatted(n, LINKS));
        add(zip, "xl/worksheets/sheet" + n + ".xml", sheet(sheets[n - 1]));
      }
      add(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns='%s' xmlns:r='%s'><sheets>%s</sheets></workbook>"
              .formatted(SHEETS, LINKS, names));
      add(
          zip,
          "xl/_rels/workbook.xml.rels",
          "<Relationships xmlns='%spackage/2006/relationships'>%s</Relationships>"
              .formatted(OFFICE, links));
      add(
          zip,
          "[Content_Types].xml",
          """
          <Types xmlns='%spackage/2006/content-types'><Override PartName='/xl/workbook.xml' \
          ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>\
          </Types>"""
              .formatted(OFFICE));
    }
  }

  private static String sheet(String text) {
    StringBuilder rows = new StringBuilder();
    List<String> lines = text.lines().toList();
    for (int row = 1; row <= lines.size(); row++) {
      rows.append("<row r='%d'>".formatted(row));
      char column = 'A';
      for (String cell : lines.get(row - 1).split(",")) {
        String form =
            cell.matches("[\\d.-]+")
                ? "<c r='%s%d'><v>%s</v></c>"
                : "<c r='%s%d' t='inlineStr'><is><t>%s</t></is></c>";
        rows.append(form.formatted(column++, row, cell));
      }
      rows.append("</row>");
    }
    return "<worksheet xmlns='%s'><sheetData>%s</sheetData></worksheet>".formatted(SHEETS, rows);
  }

  private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(StandardCharsets.UTF_8));
  }
}
