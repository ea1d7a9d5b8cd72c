package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One run of the command line. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("fdaconf.root"));
  static final Path EXAMPLE = ROOT.resolve("examples/el-nino.csv");

  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  /** In this JVM. A text is cut into words as by a shell; a path is one word. */
  static Run of(Object... parts) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments = words(parts).toArray(String[]::new);
    int status = Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
    return new Run(status, out.toString(), err.toString());
  }

  static Run of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the process ends").isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  static List<String> words(Object... parts) {
    List<String> words = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof String text) {
        WORD.matcher(text).results().forEach(w -> words.add(w.group(w.group(1) == null ? 2 : 1)));
      } else {
        words.add(part.toString());
      }
    }
    return words;
  }

  /** A data set that may not be redistributed. Skips the calling test where it is absent. */
  static Path data(String name) {
    Path file = Path.of(System.getProperty("fdaconf.shared"), "data", name);
    if (!Files.exists(file)) {
      System.out.println(
          "SKIPPED: the command line is not tried on " + name + ", which is absent.");
    }
    assumeTrue(Files.exists(file), "needs " + name);
    return file;
  }

  static List<CSVRecord> records(Path file) throws IOException {
    try (CSVParser parser =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
      return parser.getRecords();
    }
  }

  static double[] numbers(JsonObject json, String name) {
    return json.getAsJsonArray(name).asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  JsonElement parsed() {
    return JsonParser.parseString(succeeded().out);
  }

  JsonObject json() {
    return parsed().getAsJsonObject();
  }

  void assertRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains("Error: ").contains(words).doesNotContain("Exception", "\tat ");
  }
}
