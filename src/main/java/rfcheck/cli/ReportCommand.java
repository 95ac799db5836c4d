package rfcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rfcheck.finding.Evaluation;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.ExhibitFormat;
import rfcheck.rulebook.Basis;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;

/** {@code rfcheck report}. */
@Command(
        name = "report",
        description = "Write the exhibit for a device: HTML, PDF, XLSX or CSV.",
        footer = {
            "  rfcheck report router.yaml -o router.pdf",
            "  rfcheck report radios.csv --distance 20cm -o results.xlsx"
        })
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write; its ending, .html, .pdf, .xlsx or .csv, chooses the format.")
    private @Nullable Path output;

    @Mixin
    private OneDevice device;

    @Override
    public Integer call() {
        Path out = Objects.requireNonNull(output);
        ExhibitFormat format = formatOf(out);
        refuseToOverwriteInput(out);
        Console console = Main.console(spec);
        Evaluation evaluation = device.check(console).evaluation();
        OutputFiles.write(out, format.render(evaluation));
        console.say("wrote " + out + ": " + Shown.verdict(evaluation.verdict())
                + (evaluation.basis() == Basis.UNCONFIRMED ? " (unconfirmed: " + Shown.UNCONFIRMED + ")" : ""));
        return ExitStatus.of(evaluation.verdict());
    }

    private static ExhibitFormat formatOf(Path out) {
        String name = String.valueOf(out.getFileName());
        return ExhibitFormat.forEnding(name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "")
                .orElseThrow(() -> new BadInputException(
                        Position.of(out.toString()), "the ending chooses the format; use .html, .pdf, .xlsx or .csv"));
    }

    private void refuseToOverwriteInput(Path out) {
        Path file = device.path();
        try {
            if (Files.exists(out) && Files.exists(file) && Files.isSameFile(file, out)) {
                throw new BadInputException(Position.of(out.toString()), "is the input; name another file to write");
            }
        } catch (IOException e) {
            throw new BadInputException(
                    Position.of(out.toString()), "cannot be told from the input: " + e.getMessage());
        }
    }
}
