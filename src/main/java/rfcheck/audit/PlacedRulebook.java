package rfcheck.audit;

import java.util.List;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Position;

/** A whole rulebook, with its lab. */
public record PlacedRulebook(Rulebook rulebook, String label, List<String> notes) implements Placed {
    public PlacedRulebook {
        notes = List.copyOf(notes);
    }

    public PlacedEdition edition(String id) {
        int at = label.indexOf('@');
        String name = id + (at < 0 ? "" : label.substring(at));
        return new PlacedEdition(rulebook, rulebook.edition(id, Position.of(name)), name);
    }
}
