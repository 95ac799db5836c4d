package rfcheck.explain;

import java.util.List;

/**
 * What would make one subject pass under one edition, or under several at once. Each remedy is enough alone.
 *
 * @param notes why a remedy that one might expect is missing
 */
public record Advice(List<String> editions, List<Remedy> remedies, List<String> notes) {
    public Advice {
        editions = List.copyOf(editions);
        remedies = List.copyOf(remedies);
        notes = List.copyOf(notes);
    }
}
