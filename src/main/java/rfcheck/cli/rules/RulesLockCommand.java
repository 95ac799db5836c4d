package rfcheck.cli.rules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rfcheck.audit.sign.Approving;
import rfcheck.authoring.Locking;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.cli.option.RulebookOption;
import rfcheck.cli.option.SignOption;
import rfcheck.lab.LabStart;
import rfcheck.report.cases.CasesText;
import rfcheck.report.rules.LintReport;
import rfcheck.report.rules.Loosening;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lock.Revision;
import rfcheck.rulebook.lock.Turns;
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
final class RulesLockCommand extends RulebookCommand {

    @Parameters(
            paramLabel = "EDITION",
            completionCandidates = Completions.Editions.class,
            description = "The editions or errata to lock (default: every draft).")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private SignOption sign;

    @Override
    int run(Console console) {
        rulebook.requireWritable();
        sign.requireUsable(console);
        RulebookFiles files = rulebook.files();
        Locking locking = Locking.prepare(files, ids, RulebookOption::checkerOf);
        if (!locking.lint().findings().isEmpty()) {
            console.print(LintReport.text(locking.lint(), console.ink()));
        }
        if (!locking.failedCases().isEmpty()) {
            console.print(CasesText.of(locking.failedCases(), console.ink()));
        }
        locking.lint().notes().forEach(note -> console.say("note: " + note));
        boolean someLock = !locking.isBlocked() || !locking.drafts().isEmpty();
        if (someLock) {
            locking.drafts().forEach(draft -> console.print(Loosening.text(locking.rulebook(), draft)));
            String path = files.labPlace() == null ? Lock.PATH : Lock.LAB_PATH;
            // Lock and sign in one exclusive step, so that no other run can add an entry between the two.
            Turns.take(Lock.folderOf(files, path), () -> lock(locking, files, path, console));
        }
        if (!locking.faultyCases().isEmpty()) {
            throw new BadInputException(locking.faultyCases());
        }
        if (locking.isBlocked()) {
            console.say((someLock ? "the rest was not locked" : "nothing was locked") + "; first fix what "
                    + (locking.failedCases().isEmpty() ? "lint" : "the cases") + " found");
        }
        return locking.isBlocked() ? ExitStatus.FOUND : ExitStatus.OK;
    }

    private List<Revision> lock(Locking locking, RulebookFiles files, String path, Console console) {
        List<Revision> added = new ArrayList<>(locking.release());
        List<Revision> named = locking.sound().stream()
                .filter(revision -> ids.isEmpty() || ids.contains(revision.id()))
                .toList();
        Path folder = Lock.folderOf(files, path);
        if (files.labPlace() != null && sign.isGiven()) {
            // The rulebook's revisions that a lab signs are also added to the lab's own lock.
            added.addAll(Lock.addRevisions(files, path, named));
            LabStart.keepLineEnds(folder);
        }
        added.forEach(revision -> console.print("Locked " + revision.text() + " as " + revision.digest() + "\n"));
        if (added.isEmpty()) {
            console.print("Already locked; " + path + " is unchanged.\n");
        }
        sign.key().ifPresent(key -> approve(new Approving(folder, key), named, console));
        if (!sign.isGiven() && !added.isEmpty() && Files.exists(Path.of(files.placeOf(path) + ".sig"))) {
            console.warn(
                    List.of(
                            "the lock's signature does not cover what was added; to approve it, run this again with its id and --sign KEY"));
        }
        return added;
    }

    private void approve(Approving approving, List<Revision> named, Console console) {
        if (!Files.exists(approving.folder().resolve(Lock.PATH))) {
            throw new BadInputException(
                    Position.of("--sign"), "the lab has no edition of its own to sign; name the editions to approve");
        }
        List<String> approved = ids.isEmpty() ? approving.all() : approving.only(named);
        approved.forEach(revision -> console.print("Approved " + revision + "\n"));
        console.say((approved.isEmpty() ? "nothing new was approved; " : "") + "signed with "
                + approving.key().fingerprint());
    }
}
