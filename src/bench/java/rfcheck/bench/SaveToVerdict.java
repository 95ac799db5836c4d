package rfcheck.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import rfcheck.Fixtures;

/** Times {@code check --watch} from a save of the example phone to the whole of its new result. */
final class SaveToVerdict {
    private static final int SAVES = 15;

    private SaveToVerdict() {}

    /** Takes a job that watches {@code watched.yaml} in the folder, and prints one line for each result. */
    static double median(Path folder, Job watch) throws IOException, InterruptedException {
        String phone = Files.readString(Fixtures.PHONE);
        Path watched = Files.writeString(folder.resolve("watched.yaml"), phone);
        Process process = watch.start(Redirect.PIPE);
        try (BufferedReader results = process.inputReader(StandardCharsets.UTF_8)) {
            results.readLine();
            double[] seconds = new double[SAVES];
            for (int save = 0; save < SAVES; save++) {
                Thread.sleep(300);
                String name = "Save " + save;
                Path draft = Files.writeString(
                        folder.resolve("draft"), phone.replaceFirst("(?m)^name: .*", "name: " + name));
                long start = System.nanoTime();
                Files.move(draft, watched, StandardCopyOption.ATOMIC_MOVE);
                String result = results.readLine();
                seconds[save] = (System.nanoTime() - start) / 1e9;
                if (result == null || !result.contains(name)) {
                    throw new IllegalStateException("no result for " + name);
                }
            }
            return Job.median(seconds);
        } finally {
            process.destroy();
        }
    }
}
