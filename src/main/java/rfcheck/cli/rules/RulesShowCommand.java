package rfcheck.cli.rules;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rfcheck.authoring.Lookup;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Quantities;
import rfcheck.report.rules.EditionJson;
import rfcheck.report.rules.EditionText;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** {@code rfcheck rules show}. */
@Command(
        name = "show",
        description = "Print an edition's tables, constants and rules, or its values at a frequency.",
        footer = {"  rfcheck rules show ised-rss102-6", "  rfcheck rules show fcc-2021 --at 915MHz"})
final class RulesShowCommand extends RulebookCommand.Reporting {

    @Parameters(
            paramLabel = "EDITION",
            completionCandidates = Completions.Editions.class,
            description = "An id from 'rules list'.")
    private String id;

    @Option(names = "--at", paramLabel = "FREQUENCY", description = "Give every limit and threshold here, as 915MHz.")
    private @Nullable String at;

    @Option(
            names = "--distance",
            paramLabel = "DISTANCE",
            description = "With --at, one distance, as 1cm (default: several).")
    private @Nullable String distance;

    @Override
    int run(Console console) {
        Rulebook book = rulebook.rulebook();
        Edition edition = book.edition(id, Position.of("EDITION"));
        console.warn(book.lockWarning(edition).stream().toList());
        if (at != null) {
            Lookup lookup = Lookup.of(
                    edition,
                    parse("--at", at, RulesShowCommand::oneFrequency),
                    distance == null
                            ? null
                            : parse("--distance", distance, Quantities::distance)
                                    .centimetres());
            console.print(format.render(
                    () -> EditionText.of(book, lookup, console.ink()), () -> EditionJson.of(book, lookup)));
        } else if (distance == null) {
            console.print(format.render(
                    () -> EditionText.of(book, edition, console.ink()), () -> EditionJson.of(book, edition)));
        } else {
            throw new BadInputException(Position.of("--distance"), "needs a frequency too; add one, as in --at 915MHz");
        }
        return ExitStatus.OK;
    }

    private static double oneFrequency(String text) {
        FrequencyRange range = Quantities.frequency(text);
        if (range.lowMhz() != range.highMhz()) {
            throw new IllegalArgumentException("'" + text + "' is a range; give one frequency, as in 915MHz");
        }
        return range.lowMhz();
    }

    private static <T> T parse(String option, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(Position.of(option), String.valueOf(e.getMessage()));
        }
    }
}
