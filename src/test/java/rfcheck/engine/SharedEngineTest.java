package rfcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;
import rfcheck.MadeUpDevices;
import rfcheck.device.Device;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;

class SharedEngineTest {
    private static final List<Device> DEVICES = IntStream.range(0, 12)
            .mapToObj(seed -> MadeUpDevices.yaml(
                    seed, 8, 2, List.of("25 cm", "20 cm", "1 cm").get(seed % 3)))
            .map(yaml -> Fixtures.file(yaml).device())
            .toList();

    @Test
    void eightThreadsOnAColdEngineGetTheBytesAndDerivationsOfOne(@TempDir Path cache) throws Exception {
        List<Object> alone = results(Fixtures.CHECKER, 0);
        // A rulebook and a cache of its own, so that formulas and constraints are first compiled in the race.
        Checker shared = new Checker(Rulebook.of(Fixtures.FILES), cache);
        assertThat(Fixtures.atOnce(8, thread -> results(shared, thread).equals(alone)))
                .containsOnly(true);
    }

    private static List<Object> results(Checker checker, int first) {
        CheckOptions every = Fixtures.under(
                checker.rulebook().editions().stream().map(Edition::id).toArray(String[]::new));
        Object[] results = new Object[DEVICES.size()];
        for (int i = 0; i < results.length; i++) {
            int device = (first + i) % results.length;
            Evaluation evaluation = checker.check(DEVICES.get(device), every);
            results[device] = List.of(
                    EvaluationJson.of(evaluation).toString(),
                    evaluation.results().stream().map(EditionResult::subjects).toList());
        }
        return List.of(results);
    }
}
