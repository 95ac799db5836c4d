package rfcheck.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rfcheck.web.Workbench;

/** {@code rfcheck serve}. */
@Command(
        name = "serve",
        description = "Run the workbench and its JSON API on this machine.",
        footer = {"  rfcheck serve", "  rfcheck serve --port 9000 --rulebook drafts"})
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port (default: ${DEFAULT-VALUE}; 0 takes any free one).")
    private int port = 8765;

    @Mixin
    private RulebookOption rulebook;

    @Override
    public Integer call() throws InterruptedException {
        // A folder that is no rulebook is a slip in the command; a broken edit inside one is shown on the pages.
        rulebook.files();
        try (Workbench workbench = Workbench.start(port, rulebook::files)) {
            Console console = Main.console(spec);
            console.print(workbench.url() + "\n");
            console.say("The workbench is at that address. Press Ctrl-C to stop it.");
            workbench.await();
        }
        return ExitStatus.OK;
    }
}
