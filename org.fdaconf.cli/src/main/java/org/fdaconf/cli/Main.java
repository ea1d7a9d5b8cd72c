package org.fdaconf.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "fdaconf",
    description = "Confidence regions, simultaneous bands and tests for curves.",
    footer = "%nExit status: 0 on success, 2 for bad input or usage, 1 for any other failure.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          AnalyzeCommand.class,
          CompareCommand.class,
          ScoreCommand.class,
          AgreeCommand.class,
          PrepareCommand.class,
          AlignCommand.class,
          CutCommand.class,
          ImportCommand.class,
          SimulateCommand.class,
          PowerCommand.class,
          StudyCommand.class,
          HelpCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    setProperties();
    QuickStart.forgetIfOutdated();
    System.exit(
        run(
            arguments,
            Console.open(FileDescriptor.out, "stdout"),
            Console.open(FileDescriptor.err, "stderr")));
  }

  /** Picocli would look for Groovy, and for types that no option has. */
  static void setProperties() {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
  }

  /** Returns the exit status. */
  static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    CommandLine commandLine =
        withCommands(arguments)
            // Picocli would colour the help in a pipe too, if it runs in Git Bash on Windows.
            .setColorScheme(
                Help.defaultColorScheme(File.separatorChar == '/' ? Help.Ansi.AUTO : Help.Ansi.OFF))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setTrimQuotes(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUsageHelpLongOptionsMaxWidth(30)
            .registerConverter(Double.class, Values::number)
            .registerConverter(double.class, Values::number)
            .setParameterExceptionHandler((fault, given) -> Failures.usage(fault, err))
            .setExecutionExceptionHandler((fault, command, parsed) -> Failures.report(fault, err));
    try {
      int status = commandLine.execute(withoutRepeats(commandLine, arguments));
      return out.checkError() && status == 0 ? Failures.unwritten(err) : status;
    } catch (VirtualMachineError | LinkageError fault) {
      return Failures.report(fault, err);
    } finally {
      err.flush();
    }
  }

  /**
   * Only the one that is named, since building the others' options takes longer than a small run.
   */
  private static CommandLine withCommands(String[] arguments) {
    String name =
        arguments.length == 0 || arguments[0].equals("help") ? "" : arguments[0] + "Command";
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command.getSimpleName().equalsIgnoreCase(name))
            .toList();
    CommandLine main = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(main::addSubcommand);
    return main;
  }

  private static String[] withoutRepeats(CommandLine main, String[] arguments) {
    CommandLine named = arguments.length == 0 ? null : main.getSubcommands().get(arguments[0]);
    if (named == null || !(named.getCommand() instanceof Subcommand command)) {
      return arguments;
    }
    return RepeatedOptions.lastOnly(named.getCommandSpec(), List.of(arguments), command.usageNotes)
        .toArray(String[]::new);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"fdaconf " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
