package rfcheck.engine;

import java.util.List;
import rfcheck.device.Device;
import rfcheck.device.Exposure;
import rfcheck.device.Transmitter;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RuleFile;
import rfcheck.source.Product;

/**
 * Leaves out the rule files that cannot fire in a run, since every rule costs time to load and to match. A marker
 * comment in a file says when it can be left out. Markers are trusted only if all the edition's rule files equal the
 * bundled ones, because an edited or added rule could trigger any other.
 */
final class IdleRules {
    static final String FOR_PLAIN_DEVICES = "// Idle for a plain device.";
    static final String FOR_PLAIN_EDITIONS = "// Idle in a plain edition.";

    private IdleRules() {}

    /**
     * Tells whether no transmitter has a measurement, a dish, an attribute, occupational exposure, or a named radio
     * with a duty under 100 %.
     */
    static boolean isPlain(Device device) {
        for (Transmitter tx : device.transmitters()) {
            if (!tx.measurements().isEmpty()
                    || tx.dish() != null
                    || !tx.attributes().isEmpty()
                    || tx.exposure(device).value() != Exposure.GENERAL
                    || tx.takesTurns()) {
                return false;
            }
        }
        return true;
    }

    static List<RuleFile> without(Edition edition, boolean plainDevice) {
        if (!edition.rules().stream().allMatch(IdleRules::isAsShipped)) {
            return edition.rules();
        }
        boolean plainEdition = edition.clauses().keySet().containsAll(List.of("sar", "sar-top-frequency"))
                && edition.provisions().stream()
                        .noneMatch(provision -> provision.heading().usage().isShared());
        return edition.rules().stream()
                .filter(file -> !(plainEdition && file.text().contains(FOR_PLAIN_EDITIONS)))
                .filter(file -> !(plainEdition && plainDevice && file.text().contains(FOR_PLAIN_DEVICES)))
                .toList();
    }

    private static boolean isAsShipped(RuleFile file) {
        String name = "bundled/" + file.path();
        return IdleRules.class.getResource("/rfcheck/" + name) != null
                && file.text().equals(Product.resourceText(name));
    }
}
