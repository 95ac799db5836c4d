package rfcheck.cli.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.audit.replay.CheckRecord;
import rfcheck.audit.replay.IssuedExhibit;
import rfcheck.audit.replay.Verification;
import rfcheck.audit.replay.Verification.EditionReplay;
import rfcheck.audit.replay.Verifier;
import rfcheck.audit.sign.AllowedSigners;
import rfcheck.audit.sign.LockApproval;
import rfcheck.audit.sign.SignatureCheck;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.FormatOption;
import rfcheck.cli.option.RulebookOption;
import rfcheck.engine.Checker;
import rfcheck.report.Ink;
import rfcheck.report.audit.VerificationReport;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;

/** {@code rfcheck verify}. */
@Command(
        name = "verify",
        description = "Replay a record written by --record, and report any difference.",
        footer = {
            "  rfcheck verify gateway.record",
            "  rfcheck verify gateway.record --exhibit gateway.pdf --signers allowed_signers"
        })
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RECORD", description = "The record's file; or a lock.yaml, to check its signature.")
    private Path record;

    @Option(names = "--trust", description = "Run the record's own DRL, which is code, though no lock vouches for it.")
    private boolean trust;

    @Option(
            names = "--exhibit",
            paramLabel = "FILE",
            description = "Say whether this is the file that was issued with the record.")
    private @Nullable Path exhibit;

    @Mixin
    private RulebookOption rulebook;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Console console = Console.of(spec);
        AllowedSigners signers = rulebook.signers().map(AllowedSigners::open).orElse(null);
        if (record.endsWith(Path.of(Lock.PATH).getFileName())) {
            return verifyLock(signers, console);
        }
        byte[] content = CheckRecord.bytesOf(record);
        // Not the strict rulebook: what --strict judges here is the record's rules.
        Checker chosen = RulebookOption.checkerOf(Rulebook.onDemand(rulebook.files()));
        Verification replayed = Verifier.verify(CheckRecord.of(record.toString(), content), chosen, trust);
        Verification verification =
                signed(exhibit == null ? replayed : replayed.with(IssuedExhibit.open(exhibit)), content, signers);
        console.print(format.render(
                () -> VerificationReport.text(verification, console.ink()),
                () -> VerificationReport.json(verification)));
        if (!verification.differences().isEmpty()) {
            return ExitStatus.FOUND;
        }
        if (!verification.isVerified()) {
            throw new BadInputException(
                    Position.of(record.toString()),
                    "its rules are not the rulebook's, and DRL is code; name the rulebook or lab of its time with"
                            + " --rulebook or --lab, or pass --trust if you trust where the record came from");
        }
        if (rulebook.strict() && !verification.reservations().isEmpty()) {
            throw new BadInputException(Position.of("--strict"), String.join("; ", verification.reservations()));
        }
        return ExitStatus.OK;
    }

    /** Adds the signatures of the record, and of the locks that hold its editions. */
    private Verification signed(Verification unsigned, byte[] content, @Nullable AllowedSigners signers) {
        if (signers == null) {
            return Files.exists(SignatureCheck.beside(record))
                    ? unsigned.noting(List.of("the record has a signature, which --signers FILE would check"))
                    : unsigned;
        }
        List<LockApproval> locks = LockApproval.in(
                Stream.concat(rulebook.folder().stream(), rulebook.labFolder().stream())
                        .toList(),
                signers);
        Verification verification = unsigned.with(signers.check(record, content));
        for (EditionReplay edition : unsigned.editions()) {
            SignatureCheck lock =
                    LockApproval.signatureFor(edition.digest(), locks).orElse(null);
            String unapproved = "no signed lock holds the rules of " + edition.id();
            if (lock == null || lock.result() == SignatureCheck.Result.MISSING) {
                // The shipped lock is not signed, so only --strict insists.
                verification = rulebook.strict()
                        ? verification.with(
                                new SignatureCheck(Lock.PATH, SignatureCheck.Result.MISSING, "", "", unapproved))
                        : verification.noting(List.of(unapproved));
            } else if (!verification.signatures().contains(lock)) {
                verification = verification.with(lock);
            }
        }
        return verification;
    }

    private int verifyLock(@Nullable AllowedSigners signers, Console console) {
        if (signers == null || exhibit != null) {
            throw new BadInputException(
                    Position.of(record.toString()),
                    "is a lock, of which only the signature is checked; give --signers FILE alone");
        }
        SignatureCheck check = signers.check(record, InputFiles.read(record));
        console.print(format.render(
                () -> (check.isGood() ? "VERIFIED: " : "NOT VERIFIED: ") + Ink.inert(check.description()) + ".\n",
                () -> VerificationReport.json(check)));
        return check.isGood() ? ExitStatus.OK : ExitStatus.FOUND;
    }
}
