package rfcheck.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import rfcheck.cli.audit.DiffCommand;
import rfcheck.cli.audit.ImpactCommand;
import rfcheck.cli.audit.VerifyCommand;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.console.StandardOutput;
import rfcheck.cli.device.CheckCommand;
import rfcheck.cli.device.GainCommand;
import rfcheck.cli.device.ImportCommand;
import rfcheck.cli.device.ReportCommand;
import rfcheck.cli.device.ReviewCommand;
import rfcheck.cli.device.WhyCommand;
import rfcheck.cli.option.RulebookOption;
import rfcheck.cli.rules.LabCommand;
import rfcheck.cli.rules.RulesCommand;
import rfcheck.engine.Checker;
import rfcheck.report.Ink;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.source.Product;
import rfcheck.source.thread.TwoThreads;

/** The {@code rfcheck} command. */
@Command(
        name = "rfcheck",
        description = "Checks radio products against the rules on human exposure to radio-frequency energy.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Pass, or nothing found",
            "1:Fail, or something found",
            "2:Bad input, usage or rulebook",
            "3:Needs evaluation",
            "70:Internal error"
        },
        footerHeading = "%nExamples:%n",
        footer = {"  rfcheck check gateway.yaml", "  rfcheck why gateway.yaml", "  rfcheck check --help"})
public final class Main implements Console.Owner {
    /** The subcommands, in the order in which the help lists them. */
    private static final List<Map.Entry<String, Supplier<Object>>> COMMANDS = List.of(
            Map.entry("check", () -> new CheckCommand()),
            Map.entry("why", () -> new WhyCommand()),
            Map.entry("review", () -> new ReviewCommand()),
            Map.entry("gain", () -> new GainCommand()),
            Map.entry("import", () -> new ImportCommand()),
            Map.entry("diff", () -> new DiffCommand()),
            Map.entry("impact", () -> new ImpactCommand()),
            Map.entry("verify", () -> new VerifyCommand()),
            Map.entry("report", () -> new ReportCommand()),
            Map.entry("rules", () -> new RulesCommand()),
            Map.entry("lab", () -> new LabCommand()),
            Map.entry("serve", () -> new ServeCommand()),
            Map.entry("completion", () -> new CompletionCommand()));

    private static final List<String> DEVICE_COMMANDS = List.of("check", "why", "review", "gain", "report");

    private final Console console;

    private Main(Console console) {
        this.console = console;
    }

    public static void main(String[] args) {
        if (args.length > 1 && DEVICE_COMMANDS.contains(args[0])) {
            readRulesAhead();
        }
        // MVEL and the PDF renderer log stack traces for faults that are reported properly anyway.
        LogManager.getLogManager().reset();
        boolean colour = Boolean.getBoolean("rfcheck.terminal")
                && System.getenv("NO_COLOR") == null
                && !"dumb".equals(System.getenv("TERM"));
        StandardOutput results = new StandardOutput();
        Console console = new Console(
                System.in, utf8(results), utf8(System.err), colour ? Ink.COLOUR : Ink.PLAIN, errorsAreWatched());
        picocliWithoutExtras();
        // Names PDFBox's logger, or Commons Logging would load all of Log4j while it searches for one.
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.Slf4jLogFactory");
        int status = run(console, args);
        results.loss().ifPresent(reason -> console.say("error: the results could not be written: " + reason));
        // If a full disk or a closed pipe cut the output short, the exit status must not report a verdict.
        System.exit(console.out().checkError() ? ExitStatus.INTERNAL_ERROR : status);
    }

    /**
     * Starts loading the cached rules in the background. This takes as long as reading the options and the device, and
     * depends on neither.
     */
    private static void readRulesAhead() {
        TwoThreads.start(() -> RulebookOption.cacheFolder().ifPresent(Checker::readAhead));
    }

    /** Turns off picocli's SQL and time converters and its Groovy support, which are unused and slow every start. */
    private static void picocliWithoutExtras() {
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
    }

    static int run(Console console, String... args) {
        try {
            return commandLine(console, args).execute(args);
        } catch (Error fault) {
            // An uncaught Error would make the JVM exit with 1, which here means "fail".
            return report(console, fault);
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    /**
     * Builds the command line. Picocli builds each subcommand by slow reflection, so only the subcommand that the
     * arguments name is added, where that is enough.
     */
    static CommandLine commandLine(Console console, String... args) {
        String named = args.length == 0 ? "" : args[0];
        boolean needsNone = List.of(args).equals(List.of("--version"));
        boolean needsAll = named.equals("completion")
                || (!needsNone
                        && COMMANDS.stream()
                                .noneMatch(command -> command.getKey().equals(named)));
        CommandLine line = new CommandLine(new Main(console));
        for (Map.Entry<String, Supplier<Object>> command : COMMANDS) {
            if (needsAll || command.getKey().equals(named)) {
                line.addSubcommand(command.getKey(), command.getValue().get());
            }
        }
        return line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        console.ink() == Ink.COLOUR ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .registerConverter(LocalDate.class, Main::date)
                .registerConverter(Path.class, Main::path)
                .setExecutionExceptionHandler((thrown, command, parsed) -> report(console, thrown));
    }

    @Override
    public Console console() {
        return console;
    }

    private static int report(Console console, Throwable thrown) {
        if (thrown instanceof BadInputException refusal) {
            console.refuse(refusal);
            return ExitStatus.BAD_INPUT;
        }
        if (thrown instanceof InvalidPathException invalid) {
            console.say("error: " + unusable(invalid));
            return ExitStatus.BAD_INPUT;
        }
        console.confess("", thrown);
        return ExitStatus.INTERNAL_ERROR;
    }

    /**
     * Tells whether standard error is a terminal. Java cannot detect this, so the launcher sets {@code
     * rfcheck.progress}; without that property, the presence of a console decides.
     */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean errorsAreWatched() {
        String told = System.getProperty("rfcheck.progress");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        // Java 22 to 24 have a console even when output is redirected.
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }

    private static LocalDate date(String text) {
        try {
            return Fields.isoDate(text);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(unusable(e));
        }
    }

    private static String unusable(InvalidPathException e) {
        return "'" + e.getInput() + "' cannot be a file's name here; if it has an accent, run with LC_ALL=C.UTF-8";
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(stream, false, StandardCharsets.UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"rfcheck " + Product.version()};
        }
    }
}
