package rfcheck.cli.device;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.FormatOption;
import rfcheck.cli.option.OneDevice;
import rfcheck.explain.Explainer;
import rfcheck.explain.Explanation;
import rfcheck.explain.Overview;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Verdict;
import rfcheck.report.explain.WhyJson;
import rfcheck.report.explain.WhyText;
import rfcheck.source.thread.TwoThreads;

/** {@code rfcheck why}. */
@Command(
        name = "why",
        description = "Show how a verdict came about, why each exemption did not apply, and what would pass.",
        footer = {"  rfcheck why phone.yaml", "  rfcheck why phone.yaml gsm+wlan24 --regulation ised-rss102-5"})
public final class WhyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private OneDevice device;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SUBJECT",
            description = "A transmitter or set (default: whatever did not pass, else the tightest margin).")
    private @Nullable String subject;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Console console = Console.of(spec);
        OneDevice.Checked checked = device.check(console);
        Evaluation evaluation = checked.evaluation();
        Explainer explainer = new Explainer(checked.checker(), checked.file(), evaluation);
        FutureTask<Overview> search = new FutureTask<>(explainer::overview);
        if (subject == null && evaluation.verdict() != Verdict.PASS) {
            TwoThreads.start(search);
        }
        List<Explanation> explanations =
                subject == null ? explainer.explainWorst() : List.of(explainer.explain(subject));
        Overview overview = explanations.get(0).passes() ? Overview.NONE : TwoThreads.finish(search);
        console.print(format.render(
                () -> WhyText.of(evaluation, overview, explanations, console.ink()),
                () -> WhyJson.of(evaluation, overview, explanations)));
        return ExitStatus.of(evaluation.verdict());
    }
}
