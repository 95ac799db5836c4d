package rfcheck.report.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Body;
import rfcheck.engine.DrlRule;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;

/** What every view of an edition says about a provision and a rule. */
final class Provisions {
    private Provisions() {}

    /** Says whom it is for, as in "general exposure; trunk, head"; empty if for everyone. */
    static String audience(Heading heading) {
        return Stream.of(
                        heading.exposure() == null ? "" : heading.exposure().label() + " exposure",
                        heading.bodies().stream().map(Body::label).collect(Collectors.joining(", ")))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** Returns the edition whose file defines the provision, if that is another one. */
    static Optional<String> origin(Rulebook rulebook, Edition edition, Heading heading) {
        return rulebook.editions().stream()
                .filter(other ->
                        other.position().file().equals(heading.position().file()))
                .map(Edition::id)
                .filter(id -> !id.equals(edition.id()))
                .findFirst();
    }

    /** Parses the edition's DRL, without compiling or running it. */
    static List<DrlRule> rules(Rulebook rulebook, Edition edition) {
        try {
            return edition.rules().stream()
                    .flatMap(file -> DrlRule.in(file).stream())
                    .toList();
        } catch (BadInputException e) {
            throw new BadInputException(rulebook.files().locate(e.problems()));
        }
    }
}
