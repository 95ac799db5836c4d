package rfcheck.bench;

import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link EngineBenchmark} under JMH, and prints each rate beside the plain loop's. */
final class EngineRates {
    private EngineRates() {}

    static void print() throws RunnerException {
        double plain = new Runner(
                        options("plainLoop").param("distance", "25 cm").build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
        System.out.printf(Locale.ROOT, "%-30s %,12.0f a second%n", "plain Java loop", plain);
        for (RunResult run : new Runner(options("rules").build()).run()) {
            double rate = run.getPrimaryResult().getScore();
            System.out.printf(
                    Locale.ROOT,
                    "%-30s %,12.0f +/- %,6.0f   1/%.0f of the loop%n",
                    run.getParams().getParam("edition") + " at "
                            + run.getParams().getParam("distance"),
                    rate,
                    run.getPrimaryResult().getScoreError(),
                    plain / rate);
        }
    }

    private static ChainedOptionsBuilder options(String benchmark) {
        return new OptionsBuilder()
                .include(EngineBenchmark.class.getName() + "." + benchmark)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }
}
