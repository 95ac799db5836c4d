package rfcheck.authoring.clauses;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import rfcheck.engine.DrlRule;
import rfcheck.finding.EditionResult;
import rfcheck.finding.detail.Role;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;

/** Which rules and cases reach each provision, as runs of an edition's cases show. */
public final class ClauseRuns {
    private final Map<String, Set<String>> rules = new HashMap<>();
    private final Map<String, Set<String>> cases = new HashMap<>();

    /**
     * Records which cases reach each provision. A case reaches a provision if one of its findings, or its list of
     * clauses not evaluated, names the provision. Some provisions are never named, such as the distance that
     * classifies transmitters. A case reaches such a provision if it fires a rule that refers to it.
     *
     * @param results each case's result, by the case's name
     */
    public ClauseRuns(Edition edition, List<DrlRule> drl, Map<String, EditionResult> results) {
        results.forEach((name, result) -> {
            result.notEvaluated().forEach(clause -> add(cases, clause.id(), name));
            result.subjects().stream()
                    .flatMap(subject -> subject.findings().stream())
                    .filter(finding ->
                            finding.measure() != null || finding.role().kind() == Role.Kind.REFERRAL)
                    .forEach(finding -> finding.provisions().forEach(id -> {
                        add(cases, id, name);
                        add(rules, id, finding.rule().name());
                    }));
        });
        for (Provision provision : edition.provisions()) {
            String id = provision.id();
            boolean named = cases.containsKey(id);
            Pattern asks = Pattern.compile("\\bClause\\s*\\([^)]*\""
                    + Pattern.quote(provision.heading().clause()) + "\"");
            drl.stream()
                    .filter(rule -> asks.matcher(rule.text()).find())
                    .forEach(rule -> results.forEach((name, result) -> {
                        if (result.firedRules().contains(rule.name())) {
                            add(rules, id, rule.name());
                            if (!named) {
                                add(cases, id, name);
                            }
                        }
                    }));
        }
    }

    /** Returns the names of the rules that applied one of a clause's provisions in some case. */
    public List<String> rulesOf(StandardClause clause) {
        return of(rules, clause);
    }

    public List<String> casesOf(StandardClause clause) {
        return of(cases, clause);
    }

    private static void add(Map<String, Set<String>> names, String provision, String name) {
        names.computeIfAbsent(provision, unused -> new LinkedHashSet<>()).add(name);
    }

    private static List<String> of(Map<String, Set<String>> names, StandardClause clause) {
        return clause.provisions().stream()
                .flatMap(id -> names.getOrDefault(id, Set.of()).stream())
                .distinct()
                .toList();
    }
}
