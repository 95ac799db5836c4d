package rfcheck.cli.rules;

import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import rfcheck.cli.console.Console;
import rfcheck.cli.option.FormatOption;
import rfcheck.cli.option.RulebookOption;

/** A command that works on the chosen rulebook and lab. */
abstract class RulebookCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    RulebookOption rulebook;

    /** Returns the exit status. */
    abstract int run(Console console);

    @Override
    public Integer call() {
        return run(Console.of(spec));
    }

    /** A command whose output is text or JSON. */
    abstract static class Reporting extends RulebookCommand {
        @Mixin
        FormatOption format;
    }
}
