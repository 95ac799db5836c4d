package rfcheck.audit.diff;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rfcheck.Fixtures;
import rfcheck.audit.PlacedEdition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;

/** Ways to set up a comparison. */
final class Diffs {
    static final String FCC = "regulations/fcc/fcc-2021/edition.yaml";
    static final String OLD_FCC = "regulations/fcc/fcc-2013/edition.yaml";

    /** Rules that stay put. */
    static final RulebookFiles FILES = RulebookFiles.inFolder(Fixtures.RELEASED.resolve("rulebook"));

    static final Rulebook RULEBOOK = Rulebook.of(FILES);

    private Diffs() {}

    static List<Change> shipped(String before, String after) {

        return EditionDiff.between(PlacedEdition.in(RULEBOOK, before), PlacedEdition.in(RULEBOOK, after))
                .changes();
    }

    static List<Change> edited(String id, String path, String from, String to) {
        return between(id, FILES, Fixtures.edited(FILES, path, from, to));
    }

    static List<Change> between(String id, RulebookFiles before, RulebookFiles after) {
        return EditionDiff.between(
                        PlacedEdition.in(Rulebook.onDemand(before), id), PlacedEdition.in(Rulebook.onDemand(after), id))
                .changes();
    }

    /** Makes the edition "made-up" from its provisions and two DRL files. */
    static RulebookFiles madeUp(String provisions, String firstDrl, String secondDrl) {
        String head =
                "format: 1\nid: made-up\nrevision: 1\ntitle: T\nauthority: x\nregulator: X\nrules: [a.drl, b.drl]\n";
        return new RulebookFiles(
                "here",
                new TreeMap<>(Map.of(
                        "regulations/x/made-up/edition.yaml",
                        head + provisions,
                        "rules/a.drl",
                        firstDrl,
                        "rules/b.drl",
                        secondDrl)));
    }

    static List<String> sentences(List<Change> changes) {
        return changes.stream().map(Change::description).toList();
    }
}
