package rfcheck.authoring.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.RuleFile;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lab.NumbersDigest;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** Undoes what an edition or its errata changed, to see which results depend on that. */
final class Replaced {
    private final Rulebook rulebook;
    private final Edition edition;
    private final Map<String, Optional<Edition>> byOwner = new HashMap<>();

    Replaced(Rulebook rulebook, Edition edition) {
        this.rulebook = rulebook;
        this.edition = edition;
    }

    /** Returns the edition with the numbers that a case was written for; empty if the numbers are unchanged. */
    Optional<Edition> undoneFor(Case inherited) {
        return byOwner.computeIfAbsent(inherited.owner(), owner -> {
            Edition origin = rulebook.find(inherited.edition()).orElseThrow();
            List<Provision> provisions =
                    new ArrayList<>((RulebookFiles.isErratum(owner) ? origin : uncorrected(origin)).provisions());
            // Keep a change that affects only scope or conditions, so that the cases it breaks still fail.
            provisions.replaceAll(old -> edition.provision(old.id())
                    .filter(now -> changesOnlyScope(old, now))
                    .orElse(old));
            return provisions.equals(edition.provisions())
                    ? Optional.empty()
                    : Optional.of((dropsWholeClauses(origin) ? origin : edition).with(provisions));
        });
    }

    /** Returns the edition with a constant as it was before, or without it if it is new; empty if that changes nothing. */
    Optional<Edition> undone(Constant constant) {
        Optional<Provision> old =
                before(rulebook, edition, constant.position()).flatMap(earlier -> earlier.provision(constant.id()));
        if (old.isEmpty()
                ? !constant.heading().usage().isShared()
                : NumbersDigest.of(old.get()).equals(NumbersDigest.of(constant))) {
            return Optional.empty();
        }
        return Optional.of(edition.with(edition.provisions().stream()
                .flatMap(each -> each.equals(constant) ? old.stream() : Stream.of(each))
                .toList()));
    }

    /**
     * Returns the edition before the change at {@code stated}: the parent or, for an erratum, the uncorrected edition.
     */
    static Optional<Edition> before(Rulebook rulebook, Edition edition, Position stated) {
        return RulebookFiles.isErratum(stated.file())
                ? Optional.of(rulebook.beforeErrata(edition))
                : Optional.ofNullable(edition.parent()).flatMap(rulebook::find);
    }

    /**
     * Tells whether the edition's rule files are the origin's, minus some that each refer to a clause it has dropped.
     */
    private boolean dropsWholeClauses(Edition origin) {
        Set<String> dropped = new HashSet<>(origin.clauses().keySet());
        dropped.removeAll(edition.clauses().keySet());
        List<RuleFile> gone = origin.rules().stream()
                .filter(file -> !edition.rules().contains(file))
                .toList();
        return !gone.isEmpty()
                && origin.rules().containsAll(edition.rules())
                && gone.stream()
                        .allMatch(file ->
                                dropped.stream().anyMatch(clause -> file.text().contains('"' + clause + '"')));
    }

    private Edition uncorrected(Edition origin) {
        try {
            return origin.errata().isEmpty()
                    ? origin
                    : rulebook.uncorrected().find(origin.id()).orElseThrow();
        } catch (BadInputException needsAnErratum) {
            return rulebook.beforeErrata(origin);
        }
    }

    private static boolean changesOnlyScope(Provision old, Provision now) {
        return !NumbersDigest.of(old).equals(NumbersDigest.of(now))
                && !(now instanceof Statement)
                && numberLines(old).containsAll(numberLines(now));
    }

    private static Set<Object> numberLines(Provision provision) {
        if (provision instanceof Table table) {
            return table.rows().stream()
                    .map(row -> List.of(row.position(), NumbersDigest.values(table, row)))
                    .collect(Collectors.toSet());
        }
        return provision instanceof Constant constant ? Set.of(constant.position()) : Set.of();
    }
}
