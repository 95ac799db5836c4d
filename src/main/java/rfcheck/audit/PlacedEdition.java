package rfcheck.audit;

import java.util.Optional;
import java.util.function.Supplier;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Position;

/** An edition with the rulebook that it was read from. */
public record PlacedEdition(Rulebook rulebook, Edition edition, String label) implements Placed {
    /** Takes an edition of a rulebook that is already loaded. */
    public static PlacedEdition in(Rulebook rulebook, String id) {
        return new PlacedEdition(rulebook, rulebook.edition(id, Position.of(id)), id);
    }

    /** Returns the provision that has this clause name and applies to this tier and body part. */
    public Optional<Provision> provision(String clause, Exposure tier, Body body) {
        return edition.provisions().stream()
                .filter(provision -> provision.heading().clause().equals(clause)
                        && provision.heading().isFor(tier)
                        && provision.heading().isFor(body))
                .findFirst();
    }

    /**
     * Runs the work, and adds this edition's folder or commit to any input error. Both sides of a comparison have the
     * same file paths, so a path alone is ambiguous.
     */
    public <T> T reading(Supplier<T> work) {
        return rulebook.files().locating(work);
    }
}
