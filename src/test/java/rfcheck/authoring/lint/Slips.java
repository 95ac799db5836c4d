package rfcheck.authoring.lint;

import java.util.List;
import rfcheck.Fixtures;
import rfcheck.engine.Checker;
import rfcheck.rulebook.Amendments;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;

/** Makes slips in a copy of the stored rulebook, and lints it. */
final class Slips {
    /** With an empty lock, so that a slip is found for what it is and not merely as a change. */
    static final RulebookFiles UNLOCKED = Amendments.BASE.with(Lock.PATH, "format: 1\n");

    private Slips() {}

    static String path(String edition) {
        return Rulebook.onDemand(UNLOCKED)
                .find(edition)
                .orElseThrow()
                .position()
                .file();
    }

    static RulebookFiles in(String edition, String from, String to) {
        return Fixtures.edited(UNLOCKED, path(edition), from, to);
    }

    static LintResult lint(RulebookFiles files, String... editions) {
        return Lint.of(files, List.of(editions), Checker::new);
    }

    /** Returns each finding as its kind, the text of its line, and its message. */
    static List<String> found(RulebookFiles files, String... editions) {
        return lint(files, editions).findings().stream()
                .map(finding -> "[" + finding.kind().label() + "] "
                        + files.text(finding.position().file())
                                .orElseThrow()
                                .lines()
                                .toList()
                                .get(finding.position().line() - 1)
                                .strip()
                                .replaceAll(" +", " ")
                        + " => " + finding.message())
                .toList();
    }
}
