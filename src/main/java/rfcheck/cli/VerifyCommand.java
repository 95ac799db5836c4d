package rfcheck.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.audit.replay.CheckRecord;
import rfcheck.audit.replay.Verification;
import rfcheck.audit.replay.Verifier;
import rfcheck.report.audit.VerificationReport;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** {@code rfcheck verify}. */
@Command(
        name = "verify",
        description = "Replay a record written by check --record, and report any difference.",
        footer = {"  rfcheck verify gateway.record"})
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RECORD", description = "The record's file.")
    private Path record;

    @Option(names = "--trust", description = "Run the record's own DRL, which is code, where the rulebook's differs.")
    private boolean trust;

    @Mixin
    private RulebookOption rulebook;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Console console = Main.console(spec);
        Verification verification = Verifier.verify(CheckRecord.open(record), rulebook.checker(), trust);
        console.print(format.render(
                () -> VerificationReport.text(verification, console.ink()),
                () -> VerificationReport.json(verification)));
        if (!verification.differences().isEmpty()) {
            return ExitStatus.FOUND;
        }
        if (!verification.isVerified()) {
            throw new BadInputException(
                    Position.of(record.toString()),
                    "its rules are not the rulebook's, and DRL is code; name the rulebook"
                            + " of its time with --rulebook, or pass --trust if you trust where the record came from");
        }
        return ExitStatus.OK;
    }
}
