package rfcheck.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import rfcheck.report.Ink;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.source.Product;

/** The {@code rfcheck} command. */
@Command(
        name = "rfcheck",
        description = "Checks radio products against the rules on human exposure to radio-frequency energy.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            CheckCommand.class,
            WhyCommand.class,
            ReviewCommand.class,
            ImportCommand.class,
            DiffCommand.class,
            ImpactCommand.class,
            VerifyCommand.class,
            ReportCommand.class,
            RulesCommand.class,
            ServeCommand.class,
            CompletionCommand.class,
        },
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
public final class Main {
    private final Console console;

    private Main(Console console) {
        this.console = console;
    }

    public static void main(String[] args) {
        // MVEL and the PDF renderer log stack traces for faults that are reported properly anyway.
        LogManager.getLogManager().reset();
        boolean colour = Boolean.getBoolean("rfcheck.terminal")
                && System.getenv("NO_COLOR") == null
                && !"dumb".equals(System.getenv("TERM"));
        Console console = new Console(
                System.in,
                utf8(new FileOutputStream(FileDescriptor.out)),
                utf8(System.err),
                colour ? Ink.COLOUR : Ink.PLAIN,
                errorsAreWatched());
        int status = run(console, args);
        // Results that were cut short, by a full disk or a closed pipe, are no verdict.
        System.exit(console.out().checkError() ? ExitStatus.INTERNAL_ERROR : status);
    }

    static int run(Console console, String... args) {
        try {
            return commandLine(console).execute(args);
        } catch (Error fault) {
            // Left to the JVM, it would exit with 1, which means "fail".
            return report(console, fault);
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    static CommandLine commandLine(Console console) {
        return new CommandLine(new Main(console))
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        console.ink() == Ink.COLOUR ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .registerConverter(LocalDate.class, Main::date)
                .setExecutionExceptionHandler((thrown, command, parsed) -> report(console, thrown));
    }

    /** Returns the streams that a command, at any depth, was started with. */
    static Console console(CommandSpec command) {
        return ((Main) command.root().userObject()).console;
    }

    private static int report(Console console, Throwable thrown) {
        if (thrown instanceof BadInputException refusal) {
            console.refuse(refusal);
            return ExitStatus.BAD_INPUT;
        }
        console.confess("", thrown);
        return ExitStatus.INTERNAL_ERROR;
    }

    /** Java cannot tell whether standard error is a terminal, so a launcher that can says so. */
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
