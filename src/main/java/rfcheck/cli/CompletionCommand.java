package rfcheck.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;

/** {@code rfcheck completion}. */
@Command(
        name = "completion",
        description = "Print a script that gives bash or zsh completion of commands, options and editions.",
        footer = {"  rfcheck completion > ~/.rfcheck-completion", "  source ~/.rfcheck-completion"})
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        String script = AutoComplete.bash(spec.root().name(), spec.root().commandLine());
        Console.of(spec).print(script.replace("\r\n", "\n"));
        return ExitStatus.OK;
    }
}
