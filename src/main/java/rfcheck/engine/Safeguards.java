package rfcheck.engine;

import java.util.ArrayList;
import java.util.List;
import rfcheck.device.Device;
import rfcheck.device.Transmitter;
import rfcheck.device.measured.Measurement;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RuleFile;
import rfcheck.source.Product;

/**
 * The core's rule files that only ever withhold a pass. An edition that lacks one, such as one stored with 0.1.0, runs
 * with the bundled copy whenever the input calls for it: its own rules would not see that input, and would pass it.
 */
final class Safeguards {
    static final String DOUBTS = "rules/core/doubts.drl";
    static final String MEASUREMENTS = "rules/core/measurements.drl";

    private Safeguards() {}

    /** Returns the paths of those that a run needs. */
    static List<String> neededFor(Device device, boolean anyDoubt) {
        List<String> needed = new ArrayList<>(anyDoubt ? List.of(DOUBTS) : List.of());
        for (Transmitter tx : device.transmitters()) {
            for (Measurement measurement : tx.measurements()) {
                if (measurement.quantity().isField() || measurement.quantity().grams() > 0) {
                    needed.add(MEASUREMENTS);
                    return needed;
                }
            }
        }
        return needed;
    }

    /** Returns an edition's rule files, then each of these that it has neither listed nor copied. */
    static List<RuleFile> added(Edition edition, CompiledRules own, List<String> needed) {
        List<RuleFile> files = new ArrayList<>(edition.rules());
        for (String path : needed) {
            if (edition.rules().stream().noneMatch(file -> file.path().equals(path))) {
                String text = Product.resourceText("bundled/" + path);
                if (own.rules.stream().noneMatch(rule -> text.contains("rule \"" + rule.name() + "\""))) {
                    files.add(new RuleFile(path, text));
                }
            }
        }
        return files;
    }
}
