package rfcheck.audit.diff;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.engine.DrlRule;
import rfcheck.engine.drl.ParsedRules;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RuleFile;

/** Compares DRL rule by rule, by name, whichever files hold them; and then the text outside rules. */
final class RuleDiff {

    private final Map<String, DrlText> rules = new LinkedHashMap<>();
    private final Map<String, DrlText> settings = new HashMap<>();
    private final Map<List<String>, DrlText> outside = new LinkedHashMap<>();

    private RuleDiff(Edition edition) {
        edition.rules().forEach(this::read);
    }

    static List<Change> between(PlacedEdition before, PlacedEdition after) {
        if (before.edition().rules().equals(after.edition().rules())) {
            return List.of();
        }
        RuleDiff was = before.reading(() -> new RuleDiff(before.edition()));
        RuleDiff is = after.reading(() -> new RuleDiff(after.edition()));
        return Stream.concat(
                        changes("The rule", was.rulesAgainst(is), is.rulesAgainst(was)),
                        changes("The DRL statement", was.statementsNotIn(is), is.statementsNotIn(was)))
                .toList();
    }

    private void read(RuleFile file) {
        List<DrlRule> inFile = ParsedRules.in(file).stream()
                .sorted(Comparator.comparingInt(DrlRule::offset))
                .toList();
        List<DrlText> statements = new ArrayList<>();
        int from = 0;
        for (DrlRule rule : inFile) {
            statements.addAll(DrlText.statements(file.text().substring(from, rule.offset())));
            from = rule.offset() + rule.text().length();
        }
        statements.addAll(DrlText.statements(file.text().substring(from)));
        DrlText governing = statements.stream()
                .filter(DrlText::governsItsFile)
                .reduce(DrlText::then)
                .orElse(DrlText.of(""));
        for (DrlRule rule : inFile) {
            // Two rules with the same name do not compile. Join their texts so that the diff still shows both.
            rules.merge(rule.name(), DrlText.of(rule.text()), DrlText::then);
            settings.put(rule.name(), governing);
        }
        statements.forEach(statement -> outside.putIfAbsent(statement.tokens(), statement));
    }

    /** Returns the rules, each headed by its file's package and attributes if the other edition gives it different ones. */
    private Map<String, DrlText> rulesAgainst(RuleDiff other) {
        Map<String, DrlText> headed = new LinkedHashMap<>(rules);
        headed.replaceAll((name, rule) -> {
            DrlText own = Objects.requireNonNull(settings.get(name));
            return other.settings.getOrDefault(name, own).tokens().equals(own.tokens()) ? rule : own.then(rule);
        });
        return headed;
    }

    private Map<String, DrlText> statementsNotIn(RuleDiff other) {
        return outside.values().stream()
                .filter(statement -> !other.outside.containsKey(statement.tokens()))
                .collect(Collectors.toMap(DrlText::title, Function.identity(), DrlText::then, LinkedHashMap::new));
    }

    private static Stream<Change> changes(String noun, Map<String, DrlText> before, Map<String, DrlText> after) {
        DrlText absent = DrlText.of("");
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(name -> !before.getOrDefault(name, absent)
                        .tokens()
                        .equals(after.getOrDefault(name, absent).tokens()))
                .map(name -> {
                    Aspect aspect = Aspect.of(before.containsKey(name), after.containsKey(name));
                    return Change.of(Change.Kind.RULE, aspect, noun + " \"" + name + "\" is " + aspect.label())
                            .addressedTo(Audience.of(name))
                            .showing(lines(before.getOrDefault(name, absent), after.getOrDefault(name, absent)));
                });
    }

    // A rule is short, so all of it is shown as context.
    private static List<String> lines(DrlText before, DrlText after) {
        RawText was = raw(before);
        RawText is = raw(after);
        List<String> lines = new ArrayList<>();
        int next = 0;
        for (Edit edit : new HistogramDiff().diff(RawTextComparator.DEFAULT, was, is)) {
            quote(" ", is, next, edit.getBeginB(), lines);
            quote("-", was, edit.getBeginA(), edit.getEndA(), lines);
            quote("+", is, edit.getBeginB(), edit.getEndB(), lines);
            next = edit.getEndB();
        }
        quote(" ", is, next, is.size(), lines);
        return lines;
    }

    private static RawText raw(DrlText text) {
        return new RawText((text.written().isEmpty() ? "" : text.written() + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static void quote(String mark, RawText text, int from, int to, List<String> lines) {
        IntStream.range(from, to).forEach(line -> lines.add(mark + text.getString(line)));
    }
}
