package rfcheck.cli;

import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import rfcheck.rulebook.Edition;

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
        Main.console(spec).print(script.replace("\r\n", "\n"));
        return ExitStatus.OK;
    }

    /** The ids in the default rulebook, which is read only when they are asked for. */
    static final class Editions implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return new RulebookOption()
                    .rulebook().editions().stream().map(Edition::id).iterator();
        }
    }

    /** Picocli would offer an enum's names in capitals. */
    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return names(FormatOption.Format.values());
        }
    }

    static final class DiffFormats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return names(DiffCommand.Format.values());
        }
    }

    private static Iterator<String> names(Enum<?>[] values) {
        return Stream.of(values)
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .iterator();
    }
}
