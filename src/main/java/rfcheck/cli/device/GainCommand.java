package rfcheck.cli.device;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.FormatOption;
import rfcheck.cli.option.OneDevice;
import rfcheck.explain.gain.GainTable;
import rfcheck.finding.Verdict;
import rfcheck.report.explain.GainReport;

/** {@code rfcheck gain}. */
@Command(
        name = "gain",
        description = "Give the largest antenna gain that the exposure limits, the EIRP caps and the sums allow.",
        footer = {"  rfcheck gain module.yaml", "  rfcheck gain bands.csv --distance 20cm --regulation fcc-2021"})
public final class GainCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private OneDevice device;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Console console = Console.of(spec);
        OneDevice.Checked checked = device.check(console);
        GainTable table = GainTable.of(checked.checker(), checked.evaluation());
        console.print(format.render(() -> GainReport.text(table, console.ink()), () -> GainReport.json(table)));
        return ExitStatus.of(table.isComplete() ? Verdict.PASS : Verdict.NEEDS_EVALUATION);
    }
}
