package rfcheck.authoring.cases;

import java.util.List;
import rfcheck.engine.Checker;
import rfcheck.rulebook.Amendments;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;

/** Runs case files written by a test under the stored rulebook, which has none. */
final class OwnCases {
    static final String EDITION = "fcc-2021";
    static final String FILE = "regulations/fcc/fcc-2021/own.cases.yaml";
    /** 1 W at 20 cm gives 0.198944 mW/cm2, which is 0.331573 of the limit of 0.6. */
    static final String DEVICE = "{distance: 20 cm, transmitters: [{id: tx, frequency: 900 MHz, eirp: 1 W}]}";

    private OwnCases() {}

    static RulebookFiles withoutCases() {
        return new RulebookFiles("book", Amendments.BASE.texts());
    }

    /** Returns a case whose figures for the transmitter are on line 4. */
    static String expecting(String figures) {
        return "- name: A case\n  device: " + DEVICE + "\n  expect:\n    tx: " + figures + "\n";
    }

    static CaseReport run(String cases) {
        return run(withoutCases(), EDITION, cases);
    }

    static CaseReport run(RulebookFiles files, String edition, String cases) {
        String folder = Rulebook.of(files).find(edition).orElseThrow().folder();
        return run(files.with(folder + "/own.cases.yaml", cases), edition);
    }

    static CaseReport run(RulebookFiles files, String edition) {
        Rulebook rulebook = Rulebook.of(files);
        return CaseRunner.run(
                        new Checker(rulebook), List.of(rulebook.find(edition).orElseThrow()))
                .get(0);
    }
}
