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
        },
        footer =
                "%nExit status: 0 pass, 1 fail or something found, 2 bad input, 3 needs evaluation, 70 internal error.")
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
                colour ? Ink.COLOUR : Ink.PLAIN);
        int status = run(console, args);
        // Results that were cut short, by a full disk or a closed pipe, must not end as a pass.
        System.exit(console.out().checkError() && status == ExitStatus.OK ? ExitStatus.INTERNAL_ERROR : status);
    }

    static int run(Console console, String... args) {
        CommandLine line = new CommandLine(new Main(console))
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        console.ink() == Ink.COLOUR ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .registerConverter(LocalDate.class, Main::date)
                .setExecutionExceptionHandler((thrown, command, parsed) -> report(console, thrown));
        try {
            return line.execute(args);
        } catch (Error fault) {
            // Left to the JVM, it would exit with 1, which means "fail".
            return report(console, fault);
        } finally {
            console.out().flush();
            console.err().flush();
        }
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
        console.say("internal error: " + thrown + "; set RFCHECK_DEBUG=1 to see where");
        if (System.getenv("RFCHECK_DEBUG") != null) {
            thrown.printStackTrace(console.err());
        }
        return ExitStatus.INTERNAL_ERROR;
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
