package rfcheck.engine;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;
import rfcheck.engine.fact.Dossier;
import rfcheck.engine.fact.Trace;
import rfcheck.finding.EditionResult;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** One Drools session: a dossier's facts go in, and the rules' work is recorded. */
final class EditionRun {
    /** Far more than sound rules need: the shipped ones fire about 30 times for a transmitter. */
    private static final int FIRINGS_PER_FACT = 300;

    private final CompiledRules rules;
    private final Trace trace = new Trace();
    private final Map<String, Integer> firings = new HashMap<>();

    private final Map<String, Integer> updates = new HashMap<>();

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
        return dossier.result(run.trace, run.firings.keySet());
    }

    private void listen(KieSession session) {
        session.addEventListener(new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
                firings.merge(event.getMatch().getRule().getName(), 1, Integer::sum);
            }
        });
        session.addEventListener(new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectUpdated(ObjectUpdatedEvent event) {
                if (event.getRule() != null) {
                    updates.merge(event.getRule().getName(), 1, Integer::sum);
                }
            }

            @Override
            public void objectInserted(ObjectInsertedEvent event) {
                if (event.getRule() != null) {
                    trace.inserted(event.getObject(), rules.rule(event.getRule().getName()));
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
                Map<String, Integer> suspects = updates.isEmpty() ? firings : updates;
                String busiest = Collections.max(suspects.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
                throw new BadInputException(
                        rules.rule(busiest).position(),
                        "the rules never stop firing: \"" + busiest + "\" fired " + firings.get(busiest)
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
                ? rules.rule(consequence.getRule().getName()).position()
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
