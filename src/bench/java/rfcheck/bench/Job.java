package rfcheck.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A whole process to measure. One that ends in any other way than expected stops the benchmark. */
final class Job {
    private final Path folder;
    private final List<String> command;
    private String javaOptions = "";
    private Set<Integer> statuses = Set.of(0, 1, 3);
    private Runnable before = () -> {};

    Job(Path folder, String... command) {
        this.folder = folder;
        this.command = List.of(command);
    }

    Job inHeapOf256Mb() {
        javaOptions = "-Xmx256m";
        return this;
    }

    Job inHeapOf512Mb() {
        javaOptions = "-Xmx512m";
        return this;
    }

    Job refused() {
        statuses = Set.of(2);
        return this;
    }

    /** Sets what to do, untimed, before each run. */
    Job after(Runnable preparation) {
        before = preparation;
        return this;
    }

    /** Returns each job's median wall time in seconds. They take turns, so that a busy spell slows all alike. */
    static double[] medians(int runs, Job... jobs) throws IOException, InterruptedException {
        double[][] seconds = new double[jobs.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int job = 0; job < jobs.length; job++) {
                jobs[job].before.run();
                long start = System.nanoTime();
                jobs[job].finish(jobs[job].start());
                seconds[job][run] = (System.nanoTime() - start) / 1e9;
            }
        }
        return Arrays.stream(seconds).mapToDouble(Job::median).toArray();
    }

    static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }

    /** Returns the peak resident memory in millions of bytes, as Linux reports it; NaN elsewhere. */
    double peakMegabytes() throws IOException, InterruptedException {
        before.run();
        Process process = start();
        double peak = Double.NaN;
        while (!process.waitFor(2, TimeUnit.MILLISECONDS)) {
            try {
                for (String line : Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"))) {
                    if (line.startsWith("VmHWM")) {
                        peak = Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
                    }
                }
            } catch (IOException ended) {
                break;
            }
        }
        finish(process);
        return peak;
    }

    private Process start() throws IOException {
        return start(Redirect.DISCARD);
    }

    Process start(Redirect output) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output)
                .redirectError(folder.resolve("errors").toFile());
        // Each release gets a cache of its own, or it would begin by loading the rules that the other used last.
        Path cache = folder.resolve("cache" + command.get(0).hashCode());
        builder.environment().put("XDG_CACHE_HOME", cache.toString());
        builder.environment().put("RFCHECK_JAVA_OPTIONS", javaOptions);
        return builder.start();
    }

    private void finish(Process process) throws IOException, InterruptedException {
        if (!statuses.contains(process.waitFor())) {
            throw new IllegalStateException(command + " exited with " + process.exitValue() + "\n"
                    + Files.readString(folder.resolve("errors")));
        }
    }
}
