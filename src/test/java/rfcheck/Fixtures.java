package rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.Evaluation;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;

/** What tests in several packages need. */
public final class Fixtures {
    public static final LocalDate TODAY = LocalDate.of(2026, 12, 24);
    public static final Path PHONE = Path.of("examples/phone-on-charger.yaml");
    public static final Path GATEWAY = Path.of("examples/gateway.yaml");
    /** What release 0.1.0 shipped and wrote. */
    public static final Path RELEASED = Path.of("src/test/resources/released/0.1.0");

    public static final RulebookFiles FILES = RulebookFiles.inFolder(Path.of("."));
    public static final Checker CHECKER = new Checker(Rulebook.of(FILES));

    private Fixtures() {}

    public static DeviceFile file(String yaml) {
        return DeviceFile.of("device.yaml", yaml.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
    }

    public static CheckOptions under(String... editions) {
        return new CheckOptions(List.of(editions), TODAY, false);
    }

    public static Evaluation check(String yaml, String... editions) {
        return CHECKER.check(file(yaml).device(), under(editions));
    }

    /** Returns the files with one piece of text replaced everywhere in one file; it must be there. */
    public static RulebookFiles edited(RulebookFiles files, String path, String from, String to) {
        String text = files.text(path).orElseThrow();
        assertThat(text).contains(from);
        return files.with(path, text.replace(from, to));
    }

    /** Writes a rulebook into a folder, and returns the folder. */
    public static Path write(RulebookFiles files, Path folder) throws IOException {
        Files.createDirectories(folder.resolve("rules"));
        for (Map.Entry<String, String> file : files.texts().entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.writeString(target, file.getValue());
        }
        return folder;
    }

    /** Starts the work on several threads at the same moment, and returns what each gave. */
    public static <T> List<T> atOnce(int threads, IntFunction<T> work) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CountDownLatch ready = new CountDownLatch(threads);
            List<Callable<T>> tasks = IntStream.range(0, threads)
                    .<Callable<T>>mapToObj(thread -> () -> {
                        ready.countDown();
                        ready.await();
                        return work.apply(thread);
                    })
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> result : pool.invokeAll(tasks)) {
                results.add(result.get());
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }
}
