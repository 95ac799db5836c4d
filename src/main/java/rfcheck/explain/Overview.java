package rfcheck.explain;

import java.util.List;
import java.util.stream.Collectors;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;

/**
 * What would make the whole device pass. It comes after the open questions, and before any subject's remedies.
 *
 * @param remedies each is enough alone, under every chosen edition; empty unless several subjects did not pass
 */
public record Overview(List<OtherEdition> otherEditions, List<DeviceRemedy> remedies) {
    public static final Overview NONE = new Overview(List.of(), List.of());

    public Overview {
        otherEditions = List.copyOf(otherEditions);
        remedies = List.copyOf(remedies);
    }

    /**
     * An edition that the regulator still accepts, under which the device passes as it is.
     *
     * @param regulations the chosen editions, with this one in place of the one that is not passed
     */
    public record OtherEdition(
            Edition edition, Edition inPlaceOf, List<String> regulations, Basis basis, List<String> notes) {
        public OtherEdition {
            regulations = List.copyOf(regulations);
            notes = List.copyOf(notes);
        }

        public String text() {
            return "The device passes as it is under " + edition.id() + ", which " + edition.regulator()
                    + " accepts in place of " + inPlaceOf.id();
        }

        /** Returns the options to paste into a shell. */
        public String options() {
            return regulations.stream().map(id -> "--regulation " + id).collect(Collectors.joining(" "));
        }
    }

    /**
     * Changes that together make every subject pass, confirmed by running the whole device.
     *
     * @param settings the {@code --set} values that make all of them
     */
    public record DeviceRemedy(List<Remedy> changes, List<String> settings, Basis basis) {
        public DeviceRemedy {
            changes = List.copyOf(changes);
            settings = List.copyOf(settings);
        }

        public String text() {
            return changes.stream().map(Remedy::text).collect(Collectors.joining(", and "));
        }

        public List<String> notes() {
            return changes.stream()
                    .flatMap(change -> change.notes().stream())
                    .distinct()
                    .toList();
        }

        /** Returns the options to paste into a shell. */
        public String options() {
            return Remedy.options(settings);
        }
    }
}
