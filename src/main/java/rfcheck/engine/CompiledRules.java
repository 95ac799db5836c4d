package rfcheck.engine;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.io.ByteArrayResource;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.drools.mvel.expr.MvelEvaluator;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;
import org.kie.api.io.Resource;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.KeepReferenceOption;
import org.kie.api.runtime.conf.ThreadSafeOption;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.conf.AlphaThresholdOption;
import org.kie.internal.conf.ConstraintJittingThresholdOption;
import rfcheck.engine.calc.RuleLog;
import rfcheck.engine.drl.ParsedRules;
import rfcheck.engine.drl.RuleClassLoader;
import rfcheck.finding.RuleRef;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RuleFile;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/** A list of DRL files, compiled. */
final class CompiledRules {
    static {
        // MVEL rewrites a constraint as it first evaluates each branch, and by default does so with no lock.
        MvelEvaluator.setEvaluatorType(MvelEvaluator.EvaluatorType.SYNCHRONIZED_TILL_EVALUATED);
    }

    final List<DrlRule> rules;
    final Collection<KiePackage> packages;

    private final IdentityHashMap<Rule, RuleRef> sources = new IdentityHashMap<>();
    private final KieBase base;
    private final Queue<RuleSession> idle = new ConcurrentLinkedQueue<>();
    private final KieSessionConfiguration oneThread = RuleBaseFactory.newKnowledgeSessionConfiguration();

    CompiledRules(List<DrlRule> rules, Collection<KiePackage> packages) {
        this.rules = rules;
        this.packages = packages;
        KieBaseConfiguration configuration =
                RuleBaseFactory.newKnowledgeBaseConfiguration(null, RuleClassLoader.current());
        // Turn JIT off: it starts mid-run, and a compiled constraint can give a different answer from the interpreted
        // one.
        configuration.setOption(ConstraintJittingThresholdOption.get(-1));
        // From two tests of one field against literals, Drools then uses a hash look-up, which is far cheaper than
        // interpreting them. With a threshold of one, Drools fails to build the network.
        configuration.setOption(AlphaThresholdOption.get(2));
        // With an immutable rule base, sessions keep their facts in a simpler, faster store.
        configuration.setOption(KieBaseMutabilityOption.DISABLED);
        InternalKnowledgeBase knowledge =
                KnowledgeBaseFactory.newKnowledgeBase(RuleBaseFactory.newRuleBase(configuration));
        knowledge.addPackages(packages);
        this.base = knowledge;
        Map<String, RuleRef> byName = new HashMap<>();
        rules.forEach(rule -> byName.put(rule.name(), new RuleRef(rule.name(), rule.position())));
        base.getKiePackages().stream()
                .flatMap(compiled -> compiled.getRules().stream())
                .forEach(rule -> sources.put(rule, byName.get(rule.getName())));
        oneThread.setOption(ThreadSafeOption.NO);
        oneThread.setOption(KeepReferenceOption.NO);
    }

    static CompiledRules compile(List<RuleFile> files) {
        Problems problems = new Problems();
        Map<String, DrlRule> rules = new LinkedHashMap<>();
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(
                KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(RuleClassLoader.current()));
        for (RuleFile file : files) {
            try {
                for (DrlRule rule : ParsedRules.in(file)) {
                    DrlRule first = rules.putIfAbsent(rule.name(), rule);
                    if (first != null) {
                        // Drools would silently replace the earlier rule with the later one.
                        problems.add(
                                rule.position(),
                                "a rule of this name is already at " + first.position() + "; rename one");
                    }
                }
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        problems.throwIfAny();
        var batch = builder.batch();
        for (RuleFile file : files) {
            Resource resource = new ByteArrayResource(file.text().getBytes(StandardCharsets.UTF_8), "UTF-8");
            batch.add(resource.setSourcePath(file.path()), ResourceType.DRL);
        }
        batch.build();
        builder.getErrors()
                .forEach(error -> problems.add(position(error), "DRL error: " + firstLines(error.getMessage())));
        problems.throwIfAny();
        return new CompiledRules(List.copyOf(rules.values()), builder.getKnowledgePackages());
    }

    /** Inserts each wave (batch) of facts in turn and fires the rules. Adds the fired rules' names to {@code fired}. */
    RuleLog run(List<List<Object>> waves, Set<String> fired) {
        RuleSession session = idle.poll();
        if (session == null) {
            session = new RuleSession(this, base.newKieSession(oneThread, null));
        }
        // If the run throws, the session is not returned to the pool.
        RuleLog log = session.run(waves, fired);
        session.empty();
        idle.offer(session);
        return log;
    }

    RuleRef source(Rule rule) {
        return Objects.requireNonNull(sources.get(rule), rule.getName());
    }

    /**
     * Refuses rules that name a clause the edition lacks. Such a rule never fires, which would give a false pass if
     * its job is to withhold one.
     */
    void requireClausesOf(Edition edition) {
        Set<String> clauses = edition.clauses().keySet();
        Problems problems = new Problems();
        for (DrlRule rule : rules) {
            rule.clauses().forEach((name, position) -> {
                if (!clauses.contains(name)) {
                    problems.add(
                            position,
                            "this rule needs the clause '" + name + "', which " + edition.id()
                                    + " lacks; add it to the edition, or take this file off its 'rules'");
                }
            });
        }
        problems.throwIfAny();
    }

    private static Position position(KnowledgeBuilderError error) {
        Resource resource = error.getResource();
        String file = resource == null || resource.getSourcePath() == null ? "rules" : resource.getSourcePath();
        return Position.of(file, error.getLines().length > 0 ? Math.max(0, error.getLines()[0]) : 0);
    }

    private static String firstLines(String message) {
        return message.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(2)
                .collect(Collectors.joining(" "));
    }
}
