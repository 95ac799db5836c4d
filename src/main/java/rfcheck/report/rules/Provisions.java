package rfcheck.report.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Body;
import rfcheck.engine.DrlRule;
import rfcheck.engine.drl.ParsedRules;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Table;
import rfcheck.source.Position;

/** What every view of an edition says about a provision and a rule. */
final class Provisions {
    private Provisions() {}

    /** Says whom a provision applies to, as in "general exposure; trunk, head"; empty if it applies to everyone. */
    static String audience(Heading heading) {
        return Stream.of(
                        heading.exposure() == null ? "" : heading.exposure().label() + " exposure",
                        heading.bodies().stream().map(Body::label).collect(Collectors.joining(", ")))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** Returns the id of the edition whose file holds the position; empty if that is the given edition. */
    static Optional<String> origin(Rulebook rulebook, Edition edition, Position position) {
        return rulebook.idOfFile(position.file()).filter(id -> !id.equals(edition.id()));
    }

    /** Returns where each printed row is written. */
    static List<Position> rowPositions(Table table) {
        return table.printed().stream().map(Table.PrintedRow::position).toList();
    }

    /** Names the edition and the line that a number comes from. */
    static String from(Rulebook rulebook, Position position) {
        return rulebook.idOfFile(position.file()).orElse(position.file()) + ", line " + position.line();
    }

    /** Parses the edition's DRL, without compiling or running it. */
    static List<DrlRule> rules(Rulebook rulebook, Edition edition) {
        return rulebook.files()
                .locating(() -> edition.rules().stream()
                        .flatMap(file -> ParsedRules.in(file).stream())
                        .toList());
    }
}
