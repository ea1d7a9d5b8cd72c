package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.Plot;
import org.fdaconf.report.view.PlotPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The lettering, size and file format of any command's pictures. */
class PictureOptions {
  @Option(names = "--title", paramLabel = "TEXT", description = "Default: from the data.")
  String title = "";

  @Option(names = "--x-label", paramLabel = "TEXT", description = "Default: from the data.")
  String xLabel = "";

  @Option(names = "--y-label", paramLabel = "TEXT", description = "Default: from the data.")
  String yLabel = "";

  @Option(names = "--width", paramLabel = "MM", description = "Default: ${DEFAULT-VALUE}.")
  int width = Appearance.DEFAULTS.width();

  @Option(names = "--height", paramLabel = "MM", description = "Default: ${DEFAULT-VALUE}.")
  int height = Appearance.DEFAULTS.height();

  @Option(names = "--dpi", paramLabel = "N", description = "For PNG. Default: ${DEFAULT-VALUE}.")
  int dpi = Appearance.DEFAULTS.resolution();

  /** Refuses a file name that tells no format, before the work is done. */
  static void requireFormat(@Nullable Path path) {
    Values.require(
        path == null || List.of("svg", "png", "html").contains(extension(path)),
        "The picture "
            + Text.quote(String.valueOf(path))
            + " needs the ending .svg, .png or .html.");
  }

  final Appearance appearance() {
    return new Appearance(title, xLabel, yLabel, width, height, dpi);
  }

  static void save(Plot drawn, Path path, Terminal terminal) {
    terminal.write(
        switch (extension(path)) {
          case "png" -> drawn.png();
          case "html" -> PlotPage.html(drawn.viewData()).getBytes(UTF_8);
          default -> drawn.svg().getBytes(UTF_8);
        },
        path);
    terminal.note(drawn.notes());
  }

  static String extension(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
