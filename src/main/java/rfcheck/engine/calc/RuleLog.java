package rfcheck.engine.calc;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import rfcheck.finding.RuleRef;
import rfcheck.finding.Step;

/** Which rule inserted each fact, in order. */
public final class RuleLog {
    private final IdentityHashMap<Object, RuleRef> rules = new IdentityHashMap<>(1024);
    private final IdentityHashMap<Class<?>, List<Object>> byType = new IdentityHashMap<>();

    public void inserted(Object fact, RuleRef rule) {
        rules.put(fact, rule);
        byType.computeIfAbsent(fact.getClass(), type -> new ArrayList<>()).add(fact);
    }

    /** Forgets a fact that a rule took back, so that a pass which was withdrawn does not stand. */
    public void deleted(Object fact) {
        List<Object> ofItsType = byType.get(fact.getClass());
        if (ofItsType != null) {
            ofItsType.remove(fact);
        }
    }

    @SuppressWarnings("unchecked") // Each list holds the facts of its key's class.
    public <T> List<T> all(Class<T> type) {
        return (List<T>) byType.getOrDefault(type, List.of());
    }

    public Optional<RuleRef> ruleOf(Object fact) {
        return Optional.ofNullable(rules.get(fact));
    }

    /** Adds to a step the rule that inserted a fact. */
    public Step attribute(Step step, Object fact) {
        List<Step> steps = new ArrayList<>(step.steps());
        ruleOf(fact).ifPresent(rule -> steps.add(rule.step()));
        return new Step(step.text(), step.position(), steps);
    }
}
