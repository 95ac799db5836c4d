package rfcheck.engine.fact;

import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Comparisons for a rule to collect, and to take a set's terms from. It is quicker than inserting a term for each. */
public final class Comparisons extends AbstractCollection<Comparison> {
    private final Map<String, List<Comparison>> bySource = new LinkedHashMap<>();

    /** Returns the ratios of a set's members as terms. */
    public List<Term> ratios(Group group) {
        return termsOf(group, each -> each.term(each.check()));
    }

    /** Returns the powers that were compared as terms. */
    public List<Term> powers(Group group) {
        return termsOf(
                group,
                each -> Term.ofPower(each.check(), each.source(), each.trial().figure()));
    }

    @Override
    public boolean add(Comparison comparison) {
        return bySource.computeIfAbsent(comparison.subject(), id -> new ArrayList<>(1))
                .add(comparison);
    }

    @Override
    public boolean remove(Object fact) {
        return fact instanceof Comparison comparison
                && bySource.getOrDefault(comparison.subject(), new ArrayList<>())
                        .remove(fact);
    }

    @Override
    public Iterator<Comparison> iterator() {
        return bySource.values().stream().flatMap(List::stream).iterator();
    }

    @Override
    public int size() {
        return bySource.values().stream().mapToInt(List::size).sum();
    }

    private List<Term> termsOf(Group group, Function<Comparison, Term> term) {
        List<Term> terms = new ArrayList<>();
        for (String id : group.members) {
            bySource.getOrDefault(id, List.of()).forEach(each -> terms.add(term.apply(each)));
        }
        return terms;
    }
}
