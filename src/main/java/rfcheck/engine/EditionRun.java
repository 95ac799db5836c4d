package rfcheck.engine;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;
import rfcheck.engine.fact.Dossier;
import rfcheck.engine.fact.Trace;
import rfcheck.finding.EditionResult;
import rfcheck.finding.RuleRef;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** One Drools session: a dossier's facts go in, and the rules' work is recorded. */
final class EditionRun {
    /** Far more than sound rules need: the shipped ones fire about 20 times for a transmitter. */
    private static final int FIRINGS_PER_FACT = 300;

    private final CompiledRules rules;
    private final Trace trace = new Trace();
    private final IdentityHashMap<Rule, Activity> activities = new IdentityHashMap<>();
    private @Nullable Activity latest;

    /** What one rule has done in this run. */
    private static final class Activity {
        final Rule compiled;
        final RuleRef rule;
        int firings;
        int updates;

        Activity(Rule compiled, RuleRef rule) {
            this.compiled = compiled;
            this.rule = rule;
        }
    }

    private EditionRun(CompiledRules rules) {
        this.rules = rules;
    }

    static EditionResult run(CompiledRules rules, Dossier dossier) {
        EditionRun run = new EditionRun(rules);
        KieSession session = rules.newSession();
        try {
            run.listen(session);
            run.fire(session, dossier.waves());
        } catch (RuntimeException e) {
            throw run.asRulebookFault(e);
        } finally {
            session.dispose();
        }
        Set<String> fired = new HashSet<>();
        run.activities.keySet().forEach(rule -> fired.add(rule.getName()));
        return dossier.result(run.trace, fired);
    }

    private Activity activityOf(Rule rule) {
        // A rule fires for all its matches in a row.
        if (latest == null || latest.compiled != rule) {
            latest = activities.computeIfAbsent(rule, first -> new Activity(first, rules.source(first)));
        }
        return latest;
    }

    private void listen(KieSession session) {
        session.addEventListener(new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
                activityOf(event.getMatch().getRule()).firings++;
            }
        });
        session.addEventListener(new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectUpdated(ObjectUpdatedEvent event) {
                if (event.getRule() != null) {
                    activityOf(event.getRule()).updates++;
                }
            }

            @Override
            public void objectDeleted(ObjectDeletedEvent event) {
                trace.deleted(event.getOldObject());
            }

            @Override
            public void objectInserted(ObjectInsertedEvent event) {
                if (event.getRule() != null) {
                    trace.inserted(event.getObject(), activityOf(event.getRule()).rule);
                }
            }
        });
    }

    private void fire(KieSession session, List<List<Object>> waves) {
        int most = FIRINGS_PER_FACT * waves.stream().mapToInt(List::size).sum();
        for (List<Object> wave : waves) {
            wave.forEach(session::insert);
            if (session.fireAllRules(most) >= most) {
                // A rule that changes a fact sets off every other rule on that fact, which then fire as often.
                Activity busiest = Collections.max(
                        activities.values(),
                        Comparator.comparingInt((Activity activity) -> activity.updates)
                                .thenComparingInt(activity -> activity.firings)
                                .thenComparing(activity -> activity.rule.name()));
                throw new BadInputException(
                        busiest.rule.position(),
                        "the rules never stop firing: \"" + busiest.rule.name() + "\" fired " + busiest.firings
                                + " times; make sure that it does not match what it inserts or changes");
            }
        }
    }

    /** Whatever goes wrong inside a session was set off by a rule, so the reader is sent to the rulebook. */
    private BadInputException asRulebookFault(RuntimeException thrown) {
        Throwable cause = thrown;
        while (!(cause instanceof BadInputException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof BadInputException known) {
            return known;
        }
        String message = String.valueOf(thrown.getMessage());
        Position position = thrown instanceof ConsequenceException consequence
                ? rules.source(consequence.getRule()).position()
                : rules.rules.stream()
                        .filter(rule -> message.contains(rule.name()))
                        .map(DrlRule::position)
                        .findFirst()
                        .orElse(Position.of("rules"));
        String reason = cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
        return new BadInputException(
                position,
                "this rule could not run: " + reason.lines().findFirst().orElse(""));
    }
}
