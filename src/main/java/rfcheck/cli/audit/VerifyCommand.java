package rfcheck.cli.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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
import rfcheck.audit.replay.Verifier;
import rfcheck.audit.sign.AllowedSigners;
import rfcheck.audit.sign.Approvals;
import rfcheck.audit.sign.SignatureCheck;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.FormatOption;
import rfcheck.cli.option.RulebookOption;
import rfcheck.engine.Checker;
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

    @Parameters(
            paramLabel = "RECORD",
            description = "The record's file; or a lock.yaml, to see who approved each revision.")
    private Path record;

    @Option(names = "--trust", description = "Run the record's own DRL, which is code, even if no lock lists it.")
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
        // Load the rulebook without the --strict checks: here --strict applies to the rules in the record.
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
                    "its rules are not in this rulebook, and were not run because DRL is program code; name the rulebook or lab that made it with"
                            + " --rulebook or --lab, or pass --trust if you trust where the record came from");
        }
        if (rulebook.strict() && !verification.reservations().isEmpty()) {
            throw new BadInputException(Position.of("--strict"), String.join("; ", verification.reservations()));
        }
        return ExitStatus.OK;
    }

    /** Adds the signatures of the record, and of those who approved its editions. */
    private Verification signed(Verification unsigned, byte[] content, @Nullable AllowedSigners signers) {
        if (signers == null) {
            return Files.exists(SignatureCheck.beside(record))
                    ? unsigned.noting(List.of("the record has a signature, which --signers FILE would check"))
                    : unsigned;
        }

        return unsigned.with(signers.check(record, content))
                .with(rulebook.approvals().orElseThrow(), rulebook.strict());
    }

    private int verifyLock(@Nullable AllowedSigners signers, Console console) {
        if (signers == null || exhibit != null) {
            throw new BadInputException(
                    Position.of(record.toString()),
                    "is a lock, so only its signatures can be checked; give --signers FILE, and no --exhibit");
        }
        byte[] content = InputFiles.read(record);
        Path folder = record.resolveSibling("..").normalize();
        Approvals approvals = new Approvals(List.of(folder), signers);
        SignatureCheck whole = signers.check(record, content);
        List<Lock.Entry> entries = Approvals.lockIn(record, content).entries();
        List<SignatureCheck> checks =
                entries.isEmpty() || !record.toAbsolutePath().normalize().endsWith(Lock.PATH)
                        ? List.of(whole)
                        : entries.stream()
                                .flatMap(entry -> approvals.of(entry).stream())
                                .toList();
        console.print(format.render(() -> VerificationReport.text(checks), () -> VerificationReport.json(checks)));
        return checks.stream().allMatch(SignatureCheck::isGood) ? ExitStatus.OK : ExitStatus.FOUND;
    }
}
