package example;

import java.nio.file.Path;
import rfcheck.engine.Checker;
import rfcheck.finding.Evaluation;
import rfcheck.rulebook.Rulebook;

/** Prints the verdicts on the device files that it is given. */
public final class Verdicts {
    private Verdicts() {}

    public static void main(String[] files) {
        Checker checker = new Checker(Rulebook.bundled());
        for (String file : files) {
            Evaluation evaluation = checker.check(Path.of(file));
            evaluation
                    .results()
                    .forEach(result -> System.out.println(result.edition().id() + " " + result.verdict()));
        }
    }
}
