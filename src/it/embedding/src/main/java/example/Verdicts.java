package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import rfcheck.engine.Checker;
import rfcheck.finding.Evaluation;
import rfcheck.report.exhibit.ExhibitFormat;
import rfcheck.rulebook.Rulebook;

/** Prints the verdicts on the device files that it is given, and writes their exhibits into the working folder. */
public final class Verdicts {
    private Verdicts() {}

    public static void main(String[] files) throws IOException {
        Checker checker = new Checker(Rulebook.bundled());
        for (String file : files) {
            Evaluation evaluation = checker.check(Path.of(file));
            evaluation
                    .results()
                    .forEach(result -> System.out.println(result.edition().id() + " " + result.verdict()));
            for (ExhibitFormat format : ExhibitFormat.values()) {
                Files.write(Path.of(Path.of(file).getFileName() + "." + format.ending()), format.render(evaluation));
            }
        }
    }
}
