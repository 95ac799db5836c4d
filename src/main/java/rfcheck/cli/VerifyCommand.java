package rfcheck.cli;

import java.nio.file.Path;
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
import rfcheck.report.audit.VerificationReport;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** {@code rfcheck verify}. */
@Command(
        name = "verify",
        description = "Replay a record written by --record, and report any difference.",
        footer = {
            "  rfcheck verify gateway.record",
            "  rfcheck verify gateway.record --exhibit gateway.pdf --signers allowed_signers"
        })
final class VerifyCommand implements Callable<Integer> {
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
        Console console = Main.console(spec);
        byte[] content = CheckRecord.bytesOf(record);
        Verification replayed = Verifier.verify(CheckRecord.of(record.toString(), content), rulebook.checker(), trust);
        Verification verification = exhibit == null ? replayed : replayed.with(IssuedExhibit.open(exhibit));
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
        return ExitStatus.OK;
    }
}
