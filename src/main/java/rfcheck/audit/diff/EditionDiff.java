package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.source.BadInputException;

/**
 * Every difference in meaning between two editions.
 *
 * @param changes by kind, then in the order of the clauses
 * @param notes what limits the comparison
 */
public record EditionDiff(PlacedEdition before, PlacedEdition after, List<Change> changes, List<String> notes) {

    /**
     * Compares two editions. DRL is parsed, and runs only if it came with rfcheck.
     *
     * @throws BadInputException if DRL does not parse or a formula has no finite value within its row
     */
    public static EditionDiff between(PlacedEdition before, PlacedEdition after) {
        return between(before, after, RunnableRules.SHIPPED_ONLY);
    }

    /**
     * Compares two editions. Runs the DRL that {@code runnable} allows, to find where each edition applies a threshold
     * and how changed rules affect results.
     */
    public static EditionDiff between(PlacedEdition before, PlacedEdition after, RunnableRules runnable) {
        List<Change> changes = new ArrayList<>(ofWholeEditions(before, after));
        if (before.edition().digest().equals(after.edition().digest())
                && before.rulebook().confirmations().equals(after.rulebook().confirmations())) {
            return new EditionDiff(before, after, changes, List.of());
        }
        ClauseDiff clauses = new ClauseDiff(before, after, runnable);
        changes.addAll(clauses.changes());
        changes.addAll(RuleDiff.between(before, after));
        List<String> notes = new ArrayList<>(clauses.notes());
        changes.addAll(ResultDiff.between(before, after, runnable, changes, notes::add));
        changes.sort(Comparator.comparing(Change::kind));
        return new EditionDiff(before, after, changes, notes);
    }

    public List<GridDiff> grids() {
        return GridDiff.of(before, after, changes);
    }

    private static List<Change> ofWholeEditions(PlacedEdition before, PlacedEdition after) {
        Edition was = before.edition();
        Edition is = after.edition();
        ChangeList changes = new ChangeList();
        changes.compare(Kind.DATES, "the first day", was.effective(), is.effective());
        changes.compare(Kind.DATES, "the edition that it supersedes", succession(was), succession(is));
        changes.compare(Kind.DATES, "'chosen_by_date'", was.chosenByDate(), is.chosenByDate());
        changes.compare(
                Kind.RULE,
                "the list of manual languages",
                new TreeSet<>(was.manualLanguages()),
                new TreeSet<>(is.manualLanguages()));
        changes.compareEach(Kind.RULE, "the list of values of the attribute '%s'", attributes(was), attributes(is));
        changes.compareEach(Kind.RULE, "the manual's sentence %s", manual(was), manual(is));
        errata(was, is, Aspect.REMOVED).forEach(changes.found::add);
        errata(is, was, Aspect.ADDED).forEach(changes.found::add);
        // Different editions are expected to differ in these fields, so compare them only within one edition.
        if (was.id().equals(is.id())) {
            Rulebook old = before.rulebook();
            Rulebook now = after.rulebook();
            changes.compare(Kind.DATES, "the last day", old.lastDay(was), now.lastDay(is));
            changes.compare(
                    Kind.DATES, "the last day on which it is accepted", old.acceptedUntil(was), now.acceptedUntil(is));
            changes.compare(Kind.DATES, "the authority that it is chosen for", was.authority(), is.authority());
        }
        return changes.found;
    }

    private static Map<String, Set<String>> attributes(Edition edition) {
        Map<String, Set<String>> values = new LinkedHashMap<>();
        edition.attributes().forEach((name, declared) -> values.put(name, new TreeSet<>(declared.values())));
        return values;
    }

    private static Map<String, String> manual(Edition edition) {
        Map<String, String> texts = new TreeMap<>();
        edition.manual()
                .byLanguage()
                .forEach((language, sentences) ->
                        sentences.forEach((sentence, text) -> texts.put(language + "." + sentence.key(), text)));
        return texts;
    }

    /** Lists the errata that {@code edition} has and {@code other} lacks. Corrected values are compared elsewhere. */
    private static Stream<Change> errata(Edition edition, Edition other, Aspect aspect) {
        Set<String> shared = other.errata().stream().map(Erratum::text).collect(Collectors.toSet());
        return edition.errata().stream()
                .filter(erratum -> !shared.contains(erratum.text()))
                .map(erratum -> Change.of(Kind.LAB, aspect, "an erratum is " + aspect.label() + ": " + erratum.text()));
    }

    private static @Nullable String succession(Edition edition) {
        Edition.Succession earlier = edition.supersedes();
        if (earlier == null) {
            return null;
        }
        return earlier.edition()
                + (earlier.acceptedUntil() == null ? "" : ", accepted until " + earlier.acceptedUntil());
    }
}
