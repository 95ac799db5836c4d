package rfcheck.cli;

import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.RulebookOption;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.web.Workbench;
import rfcheck.web.http.LabAccess;
import rfcheck.web.http.LiveRulebook;

/** {@code rfcheck serve}. */
@Command(
        name = "serve",
        description = "Run the workbench and its JSON API on this machine.",
        footer = {"  rfcheck serve", "  rfcheck serve --port 9000 --lab our-lab --edit"})
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port (default: ${DEFAULT-VALUE}; 0 takes any free one).")
    private int port = 8765;

    @Option(
            names = "--edit",
            description = "Let the pages save amendments, confirmations and columns in the lab folder.")
    private boolean edit;

    @Option(names = "--open", description = "Open the workbench in the browser.")
    private boolean open;

    @Mixin
    private RulebookOption rulebook;

    @Override
    public Integer call() throws InterruptedException {
        // Refuse at once a folder that is not a rulebook. Errors inside a rulebook are shown on the pages instead.
        rulebook.files();
        if (edit && rulebook.labFolder().isEmpty()) {
            throw new BadInputException(
                    Position.of("--edit"),
                    "needs a lab folder to save in; name one with --lab or RFCHECK_LAB, or start one with 'rfcheck lab init'");
        }
        LabAccess access = edit ? LabAccess.byToken() : LabAccess.NONE;
        try (Workbench workbench =
                Workbench.start(port, new LiveRulebook(rulebook::files, rulebook::guarded), access)) {
            Console console = Console.of(spec);
            String address = workbench.url()
                    + access.token().map(token -> "#token=" + token).orElse("");
            console.print(address + "\n");
            console.say("The workbench is at that address"
                    + (edit ? ", whose token lets it save in the lab folder" : "") + ". Press Ctrl-C to stop it.");
            if (open) {
                browse(address, console);
            }
            workbench.await();
        }
        return ExitStatus.OK;
    }

    private static void browse(String address, Console console) {
        try {
            Desktop.getDesktop().browse(URI.create(address));
        } catch (IOException | UnsupportedOperationException | AWTError | LinkageError noDesktop) {
            console.say("No browser could be started; open the address yourself.");
        }
    }
}
