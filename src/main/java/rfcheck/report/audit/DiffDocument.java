package rfcheck.report.audit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.Placed;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.PlacedRulebook;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.audit.history.EditionChanges;
import rfcheck.audit.history.RulebookDiff;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lock.Release;
import rfcheck.source.wording.English;

/**
 * A comparison of two editions or two rulebooks, shared by the text, Markdown and HTML output.
 *
 * @param editions the changes; one item if two editions are compared
 * @param full whether to list every lesser change, instead of folding a long list of them into counts
 */
public record DiffDocument(Placed before, Placed after, List<EditionChanges> editions, boolean full) {
    /** Up to this many changes need no summary of what matters most. */
    private static final int SHORT_ENOUGH = 2;

    private static final int MOST_LESSER_CHANGES = 30;

    public static DiffDocument of(EditionDiff diff) {
        return new DiffDocument(diff.before(), diff.after(), List.of(EditionChanges.of(diff)), true);
    }

    /** Compares the two sides that {@link Places#pair} found. */
    public static DiffDocument of(List<Placed> sides, RunnableRules runnable, boolean full) {
        List<EditionChanges> editions = sides.get(0) instanceof PlacedRulebook before
                ? RulebookDiff.between(before, (PlacedRulebook) sides.get(1), runnable)
                : List.of(EditionChanges.of(
                        EditionDiff.between((PlacedEdition) sides.get(0), (PlacedEdition) sides.get(1), runnable)));
        return new DiffDocument(sides.get(0), sides.get(1), editions, full);
    }

    public boolean isEmpty() {
        return changes().findAny().isEmpty();
    }

    /** Names the old side and the new, each with its place or digest. */
    public List<String> sides() {
        return List.of(Sides.inWords(before), Sides.inWords(after));
    }

    /**
     * Returns a summary of the most important changes; empty if there are too few changes to need one. {@code plain}
     * selects the wording for the workbench, with titles and percentages.
     */
    public List<String> highlights(boolean plain) {
        Map<Change, String> changes = DiffSection.titlesOf(editions);
        return changes.size() <= SHORT_ENOUGH ? List.of() : new Highlights(changes, plain).lines();
    }

    /** Returns notes on editions that do not match their locks, and on the limits of the comparison. */
    public List<String> notes() {
        Set<String> notes = new LinkedHashSet<>(before.notes());
        notes.addAll(after.notes());
        Stream.of(before, after).flatMap(DiffDocument::standing).forEach(notes::add);
        notesOfEditions().forEach(notes::add);
        return List.copyOf(notes);
    }

    /** Returns the changes that are not folded. */
    public List<DiffSection> sections() {
        return sections(folds() ? Predicate.not(DiffDocument::isLesser) : change -> true);
    }

    /** Returns the lesser changes if there are so many that they are folded; else an empty list. */
    public List<DiffSection> folded() {
        return folds() ? sections(DiffDocument::isLesser) : List.of();
    }

    /** Counts the folded changes by kind, as in "Basis: 7. Citations: 10". */
    public String foldedInWords() {
        return folded().stream()
                .flatMap(section -> section.changes().stream())
                .collect(Collectors.groupingBy(Change::kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(kind -> kind.getKey().heading() + ": " + kind.getValue())
                .collect(Collectors.joining(". "));
    }

    /** Counts what the sections and grids show, and says what was not compared. */
    public String summary() {
        return Stream.concat(Stream.of(counts()), notCompared().stream()).collect(Collectors.joining(" "));
    }

    private String counts() {
        if (isEmpty()) {
            return !hasSameFiles()
                    ? "No change in meaning, though the files differ."
                    : notCompared().isEmpty()
                            ? "No change: the files are the same."
                            : "No change in what was compared.";
        }
        Map<String, Long> shown = sections().stream()
                .flatMap(DiffSection::directions)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        long folded = folded().stream().flatMap(DiffSection::directions).count();
        boolean undirectedRules =
                changes().anyMatch(change -> !change.textDiff().isEmpty())
                        && changes().noneMatch(change -> change.aspect().isOfRuns());
        return English.count(shown.values().stream().mapToLong(Long::longValue).sum(), "change") + ": "
                + Stream.of("stricter", "looser", "other")
                        .map(way -> shown.getOrDefault(way, 0L) + " " + way)
                        .collect(Collectors.joining(", "))
                + (folded == 0 ? "." : "; " + folded + " more are folded.")
                + (changes().anyMatch(change -> change.kind() == Kind.LIMIT || change.kind() == Kind.EDITION)
                        ? ""
                        : " No table of limits changed.")
                + (undirectedRules ? " No direction is known for the changed DRL." : "");
    }

    /** Says that the lab or the rulebook was not compared, if the two sides share it and differ only in the other. */
    private Optional<String> notCompared() {
        RulebookFiles was = before.rulebook().files();
        RulebookFiles is = after.rulebook().files();
        boolean sameRulebook = was.place().equals(is.place());
        boolean sameLab = Objects.equals(was.labPlace(), is.labPlace());
        if (sameRulebook == sameLab || (sameLab && is.labPlace() == null)) {
            return Optional.empty();
        }
        List<String> edited = editionsOf(after).stream()
                .filter(edition ->
                        edition.inLab() == sameLab && after.rulebook().release(edition) == Release.EDITED)
                .map(Edition::id)
                .toList();
        return Optional.of("The " + (sameLab ? "lab" : "rulebook") + " was not compared: both sides use the same one"
                + (edited.isEmpty() ? "." : ", in which " + named(edited) + " been edited since release."));
    }

    private boolean hasSameFiles() {
        return (before instanceof PlacedEdition was && after instanceof PlacedEdition is)
                ? was.edition().digest().equals(is.edition().digest())
                : withoutCases(before).equals(withoutCases(after));
    }

    private static Map<String, String> withoutCases(Placed side) {
        return side.rulebook()
                .files()
                .only(path -> !path.endsWith(RulebookFiles.CASES))
                .texts();
    }

    /** Returns each distinct note once, prefixed with the editions that have it. */
    private Stream<String> notesOfEditions() {
        Map<String, String> titles = new LinkedHashMap<>();
        editions.forEach(edition -> edition.notes()
                .forEach(note -> titles.merge(note, edition.title(), (first, next) -> first + ", " + next)));
        return titles.entrySet().stream().map(note -> DiffSection.lead(note.getValue()) + note.getKey());
    }

    private Stream<Change> changes() {
        return editions.stream().flatMap(edition -> edition.changes().stream());
    }

    private List<DiffSection> sections(Predicate<Change> wanted) {
        return DiffSection.of(
                editions.stream().map(edition -> edition.only(wanted)).toList());
    }

    private boolean folds() {
        return !full && changes().filter(DiffDocument::isLesser).distinct().count() > MOST_LESSER_CHANGES;
    }

    /**
     * Tells whether a change affects only text or a finding: it changes no number, and no verdict in the trial runs.
     */
    private static boolean isLesser(Change change) {
        return switch (change.kind()) {
            case RULE -> change.aspect() != Aspect.VERDICT;
            case BASIS, CITATION -> true;
            case THRESHOLD -> change.direction() == null && change.aspect() == Aspect.ADDED;
            case LOCK, EDITION, LIMIT, LAB, DATES -> false;
        };
    }

    private static List<Edition> editionsOf(Placed side) {
        return side instanceof PlacedEdition one
                ? List.of(one.edition())
                : side.rulebook().editions();
    }

    /**
     * Describes the editions that are not in their released state. They are grouped by state, because one edit to a
     * shared file makes all of them differ from the lock.
     */
    private static Stream<String> standing(Placed side) {
        String lead = side.label().contains("@") ? "In " + side.label() + ", " : "Today ";
        return editionsOf(side).stream()
                .collect(Collectors.groupingBy(
                        side.rulebook()::release, TreeMap::new, Collectors.mapping(Edition::id, Collectors.toList())))
                .entrySet()
                .stream()
                .filter(group -> group.getKey() != Release.RELEASED)
                .map(group -> lead
                        + named(group.getValue())
                        + switch (group.getKey()) {
                            case DRAFT -> " a draft revision that has not been released.";
                            case EDITED -> " been edited since release.";
                            case PARENT_REVISED -> " been released, but the underlying files have since been revised.";
                            default -> " no readable lock, and may have been edited.";
                        });
    }

    private static String named(List<String> ids) {
        return String.join(", ", ids) + (ids.size() == 1 ? " has" : " have");
    }
}
