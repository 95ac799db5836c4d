package rfcheck.authoring.clauses;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import rfcheck.authoring.clauses.StandardClause.Treatment;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.read.ValueParsers;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problem;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;
import rfcheck.source.Trees;

/**
 * The standard's clauses, from the file {@code clauses.yaml} beside an edition. The file is no part of the edition's
 * digest: it describes the edition and decides nothing. An edition with no such file has its parent's list.
 *
 * @param source what was read to make the list
 * @param complete whether the text that {@code source} names was gone through paragraph by paragraph
 */
public record ClauseList(Edition edition, String source, boolean complete, List<StandardClause> clauses) {
    public static final String FILE_NAME = "clauses.yaml";

    private static final List<String> KEYS = List.of("source", "complete", "includes", "clauses");
    private static final List<String> CLAUSE_KEYS = List.of("citation", "says", "status", "reason", "provisions");

    /**
     * Reads an edition's list.
     *
     * @throws BadInputException with every problem in it
     */
    public static ClauseList of(Rulebook rulebook, Edition edition) {
        Problems problems = new Problems();
        ClauseList list = read(rulebook, edition, new HashMap<>(), problems);
        rulebook.files().throwIfAny(problems);
        return list;
    }

    /** Returns the problems in an edition's own list, including provisions that it omits; empty if there is no list. */
    public static List<Problem> faults(Rulebook rulebook, Edition edition) {
        if (rulebook.files().text(pathOf(edition)).isEmpty()) {
            return List.of();
        }
        Problems problems = new Problems();
        problems
                .attempt(() -> read(rulebook, edition, new HashMap<>(), problems))
                .filter(list -> problems.count() == 0)
                .stream()
                .flatMap(list -> list.unclaimed().stream())
                .filter(heading -> !RulebookFiles.isErratum(heading.position().file()))
                .forEach(heading -> problems.add(
                        Position.of(pathOf(edition), 1),
                        "no clause lists '" + heading.id() + "' (" + heading.citation()
                                + "); add it to the 'provisions' of the clause that it implements"));
        return problems.list();
    }

    /** Returns the provisions that no clause lists, such as those that an amendment adds. */
    public List<Heading> unclaimed() {
        Set<String> claimed =
                clauses.stream().flatMap(clause -> clause.provisions().stream()).collect(Collectors.toSet());
        return edition.provisions().stream()
                .map(Provision::heading)
                .filter(heading -> !claimed.contains(heading.id()))
                .toList();
    }

    private static String pathOf(Edition edition) {
        return edition.folder() + "/" + FILE_NAME;
    }

    /** {@code known} holds the lists read so far, since each may be included many times over. */
    private static ClauseList read(
            Rulebook rulebook, Edition edition, Map<String, ClauseList> known, Problems problems) {
        String text = rulebook.files().text(pathOf(edition)).orElse(null);
        if (text == null) {
            return Optional.ofNullable(edition.parent())
                    .flatMap(rulebook::find)
                    .map(parent -> new ClauseList(
                            edition,
                            "The list of " + parent.id() + ", since this edition has none of its own",
                            false,
                            taken(rulebook, parent, edition, known, problems)))
                    .orElse(new ClauseList(edition, "This edition has no " + FILE_NAME, false, List.of()));
        }
        Fields fields = Fields.of(Trees.yaml(text, pathOf(edition), problems), "a list of clauses", KEYS, problems);
        fields.require("source", "The standard, as we read it on 2026-01-15");
        Map<String, StandardClause> clauses = new LinkedHashMap<>();
        // Only an edition that this one builds on can be included, so no list can include itself.
        Map<String, Edition> lenders = rulebook.lenders(edition).stream()
                .filter(lender -> !lender.id().equals(edition.id()))
                .collect(Collectors.toMap(Edition::id, Function.identity()));
        fields.parsedList(
                        "includes",
                        id -> Optional.ofNullable(lenders.get(id))
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "this edition neither extends nor imports '" + id + "'")))
                .forEach(lender -> taken(rulebook, lender, edition, known, problems)
                        .forEach(clause -> clauses.put(clause.citation(), clause)));
        for (Node item : fields.list("clauses")) {
            StandardClause clause = clause(item, edition, problems);
            StandardClause earlier = clauses.put(clause.citation(), clause);
            if (earlier != null && earlier.position().file().equals(pathOf(edition))) {
                problems.add(
                        item.position(), "line " + earlier.position().line() + " has this citation too; join the two");
            }
        }
        return new ClauseList(
                edition,
                fields.text("source").orElse(""),
                fields.flag("complete").orElse(false),
                List.copyOf(clauses.values()));
    }

    private static List<StandardClause> taken(
            Rulebook rulebook, Edition lender, Edition edition, Map<String, ClauseList> known, Problems problems) {
        ClauseList list = known.get(lender.id());
        if (list == null) {
            list = read(rulebook, lender, known, problems);
            known.put(lender.id(), list);
        }
        return list.clauses().stream().map(clause -> clause.in(edition)).toList();
    }

    private static StandardClause clause(Node item, Edition edition, Problems problems) {
        Fields fields = Fields.of(item, "a clause", CLAUSE_KEYS, problems);
        fields.require("citation", "47 CFR 1.1310(c)");
        fields.require("says", "SAR limits for the public");
        fields.require("status", "evaluated");
        Treatment status =
                fields.parsed("status", ValueParsers.oneOf(Treatment.class)).orElse(Treatment.EVALUATED);
        if (status == Treatment.PARTLY || status == Treatment.NOT_EVALUATED) {
            fields.require("reason", "Whole-body SAR is no input");
        }
        List<String> ids = edition.provisions().stream().map(Provision::id).toList();
        List<String> provisions =
                fields.parsedList("provisions", id -> Spelling.require(id, ids, edition.id() + " has no '" + id + "'"));
        return new StandardClause(
                fields.text("citation").orElse(""),
                fields.text("says").orElse(""),
                status,
                fields.text("reason").orElse(""),
                provisions,
                item.position());
    }
}
