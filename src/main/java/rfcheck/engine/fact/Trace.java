package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.finding.RuleRef;
import rfcheck.finding.Step;

/** Which rule inserted each fact, in order. The engine fills it as rules fire; rules have no use for it. */
public final class Trace {
    private final IdentityHashMap<Object, RuleRef> rules = new IdentityHashMap<>();
    private final List<Object> facts = new ArrayList<>();

    public void inserted(Object fact, RuleRef rule) {
        rules.put(fact, rule);
        facts.add(fact);
    }

    <T> Stream<T> all(Class<T> type) {
        return facts.stream().filter(type::isInstance).map(type::cast);
    }

    Optional<RuleRef> ruleOf(Object fact) {
        return Optional.ofNullable(rules.get(fact));
    }

    /** Adds to a step the rule that inserted a fact. */
    Step attribute(Step step, Object fact) {
        List<Step> steps = new ArrayList<>(step.steps());
        ruleOf(fact).ifPresent(rule -> steps.add(rule.step()));
        return new Step(step.text(), step.position(), steps);
    }
}
