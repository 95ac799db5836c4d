package rfcheck.cli.rules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.authoring.Locking;
import rfcheck.authoring.cases.CaseReport;
import rfcheck.authoring.cases.CaseRunner;
import rfcheck.authoring.lint.Lint;
import rfcheck.authoring.lint.LintResult;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.cli.option.RulebookOption;
import rfcheck.cli.option.SignOption;
import rfcheck.report.cases.CasesText;
import rfcheck.report.rules.LintReport;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** {@code rfcheck rules lock}. */
@Command(
        name = "lock",
        description = "Record the digests of finished revisions, so that lint sees any later change.",
        footer = {
            "  rfcheck rules lock fcc-2031",
            "  rfcheck rules lock fcc-2021 --lab our-lab --sign ~/.ssh/id_ed25519"
        })
final class RulesLockCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "EDITION",
            completionCandidates = Completions.Editions.class,
            description = "The editions to lock (default: every draft).")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private RulebookOption rulebook;

    @Mixin
    private SignOption sign;

    @Override
    public Integer call() {
        Console console = Console.of(spec);
        rulebook.requireWritable();
        sign.requireUsable(console);
        RulebookFiles files = rulebook.files();
        boolean inLab = files.labPlace() != null;
        // The whole rulebook, since work on one edition can change others through a shared file. A first lock is no
        // fault.
        LintResult lint = Lint.of(
                inLab || files.text(Lock.PATH).isPresent() ? files : files.with(Lock.PATH, Lock.EMPTY),
                List.of(),
                RulebookOption::checkerOf);
        if (!lint.findings().isEmpty()) {
            console.print(LintReport.text(lint, console.ink()));
            console.say("nothing was locked; mend what lint found first");
            return ExitStatus.FOUND;
        }
        Rulebook book = Rulebook.of(files).asWritten();
        List<Edition> chosen = ids.isEmpty()
                ? book.editions().stream()
                        .filter(edition -> edition.inLab() == inLab)
                        .toList()
                : ids.stream()
                        .distinct()
                        .map(id -> book.edition(id, Position.of("EDITION")))
                        .toList();
        List<Edition> drafts = chosen.stream()
                .filter(edition -> book.lock().entry(edition).isEmpty())
                .toList();
        List<CaseReport> reports = CaseRunner.run(RulebookOption.checkerOf(book), drafts);
        if (!reports.stream().allMatch(CaseReport::isClean)) {
            console.print(CasesText.of(reports, console.ink()));
            console.say("nothing was locked; mend what the cases found first");
            return ExitStatus.FOUND;
        }
        String path = inLab ? Lock.LAB_PATH : Lock.PATH;
        List<Edition> added = new ArrayList<>(Locking.release(book, drafts));
        if (inLab && sign.isGiven()) {
            // A lab approves an edition of the rulebook by signing a lock of its own that holds the digest.
            added.addAll(Lock.add(rulebook.files(), path, chosen));
        }
        added.forEach(edition -> console.print(
                "Locked " + edition.id() + " revision " + edition.revision() + " as " + edition.digest() + "\n"));
        if (added.isEmpty()) {
            console.print("Already locked; " + path + " is unchanged.\n");
        }
        signOrWarn(Path.of(files.placeOf(path)), !added.isEmpty(), console);
        return ExitStatus.OK;
    }

    private void signOrWarn(Path lock, boolean changed, Console console) {
        if (sign.isGiven() && !Files.exists(lock)) {
            throw new BadInputException(
                    Position.of("--sign"), "the lab has no edition to sign for; name those that it approves");
        }
        String signed = sign.sign(lock);
        if (signed != null) {
            console.say(signed);
        } else if (changed && Files.exists(Path.of(lock + ".sig"))) {
            console.warn(List.of(
                    lock + ".sig no longer matches the lock; sign it again with 'rfcheck rules lock --sign KEY'"));
        }
    }
}
