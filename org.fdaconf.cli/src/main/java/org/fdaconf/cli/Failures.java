package org.fdaconf.cli;

import static java.util.Map.entry;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fdaconf.core.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into a message and an exit status; never into a stack trace. */
final class Failures {
  private static final int BAD_INPUT = 2;
  private static final int OTHER = 1;

  /** The core words its remedies for nodes and command line alike; these are the options. */
  private static final List<Map.Entry<String, String>> REMEDIES =
      List.of(
          entry("curve columns", "--columns"),
          entry("another layout", "--long, --argument"),
          entry("identifying columns", "--id"),
          entry("two to compare", "--levels"),
          entry("give their format", "--date-format"),
          entry("which is no number", "--missing-text"),
          entry("interpolate", "--missing"),
          entry("resampl", "--resample"),
          entry("normalise time", "--normalise-time"),
          entry("each curve's start", "--from-start"),
          entry("sub-range", "--range"));

  private Failures() {}

  static int usage(ParameterException fault, PrintWriter err) {
    CommandLine command = fault.getCommandLine();
    err.println("Error: " + fault.getMessage());
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      UnmatchedArgumentException.printSuggestions(fault, err);
      err.println("See: fdaconf " + command.getCommandName() + " --help");
    }
    return BAD_INPUT;
  }

  static int report(Throwable fault, PrintWriter err) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof InvalidInputException) {
        return refuse(String.valueOf(cause.getMessage()), err);
      } else if (cause instanceof OutOfMemoryError) {
        return refuse(
            "This input needs more than the %s MB of memory that Java may use. Allow more, as with JAVA_OPTS=-Xmx8g, or use fewer curves, points or draws."
                .formatted(Runtime.getRuntime().maxMemory() >> 20),
            err);
      }
    }
    err.println(
        "Error: fdaconf failed for a reason that is not your input's. Please report: " + fault);
    return OTHER;
  }

  static int unwritten(PrintWriter err) {
    err.println("Error: Standard output could not be written to its end.");
    return OTHER;
  }

  private static int refuse(String message, PrintWriter err) {
    err.println("Error: " + message);
    String words = message.toLowerCase(Locale.ROOT);
    List<String> options =
        REMEDIES.stream()
            .filter(r -> words.contains(r.getKey()) && !words.contains(r.getValue()))
            .map(Map.Entry::getValue)
            .toList();
    if (!options.isEmpty()) {
      err.println("Related options: " + String.join(", ", options));
    }
    return BAD_INPUT;
  }
}
