package rfcheck.bench;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.Fixtures;
import rfcheck.MadeUpDevices;
import rfcheck.device.Oversized;

/** Times whole commands through the launcher, on made-up files in a scratch folder. */
final class Commands {
    private static final String PHONE = Fixtures.PHONE.toAbsolutePath().toString();

    private final Path scratch;

    Commands(Path scratch) {
        this.scratch = scratch;
    }

    void start() throws Exception {
        Path shared = Fixtures.write(Fixtures.FILES, scratch.resolve("edited")).resolve("rules/core/verdicts.drl");
        Job cold = rfcheck("check", PHONE);
        Job released = released("check", PHONE);
        Job edited = rfcheck("check", PHONE, "--rulebook", "edited").after(() -> append(shared, "// edited\n"));
        Job.medians(1, released, cold);
        double[] seconds = Job.medians(21, released, cold);
        print("cold check, 0.2.0", seconds[0], "");
        print("cold check", seconds[1], times(seconds[1] / seconds[0], "0.2.0") + megabytes(cold));
        String[] watch = {"check", "watched.yaml", "--watch", "--format=jsonl"};
        double save = SaveToVerdict.median(scratch, rfcheck(watch));
        print(
                "save to verdict, with --watch",
                save,
                times(save / SaveToVerdict.median(scratch, released(watch)), "0.2.0"));
        // Taking turns, each finds that the rules which were read ahead are the other's.
        double[] inTurn = Job.medians(3, cold, edited);
        print("cold check after one under other rules", inTurn[0], times(inTurn[0] / seconds[0], "0.2.0"));
        print("first check after a DRL edit", inTurn[1], "");
        compare("why", 11, "why", PHONE);
        compare("report as PDF", 3, "report", PHONE, "-o", "phone.pdf");
    }

    void folders() throws Exception {
        devices(2_000);
        devices(20_000);
        Job.medians(1, rfcheck("check", PHONE), released("check", PHONE));
        double[] seconds = Job.medians(7, released("check", "of2000"), rfcheck("check", "of2000"));
        print("2,000 devices, 0.2.0", seconds[0], "");
        print("2,000 devices", seconds[1], times(seconds[1] / seconds[0], "0.2.0"));
        double many = Job.medians(1, rfcheck("check", "of20000").inHeapOf256Mb())[0];
        print("20,000 devices in 256 MB", many, times(many / seconds[1], "2,000"));
    }

    void largeDevice() throws Exception {
        Files.writeString(scratch.resolve("1000.yaml"), MadeUpDevices.yaml(1, 1_000, 1, "25 cm"));
        Files.writeString(scratch.resolve("10000.yaml"), MadeUpDevices.yaml(1, 10_000, 1, "25 cm"));
        double[] seconds = Job.medians(5, rfcheck("check", "1000.yaml"), rfcheck("check", "10000.yaml"));
        print("1,000 transmitters in one set", seconds[0], "");
        print("10,000 transmitters in one set", seconds[1], times(seconds[1] / seconds[0], "1,000"));

        Files.writeString(scratch.resolve("printed.csv"), MadeUpTables.csv(3_000, 0));
        seconds = Job.medians(
                3,
                rfcheck("check", "printed.csv"),
                rfcheck("review", "printed.csv").inHeapOf256Mb());
        print("check of 3,000 transmitters", seconds[0], "");
        print("their review, in 256 MB", seconds[1], times(seconds[1] / seconds[0], "their check"));

        Files.writeString(scratch.resolve("1000.csv"), MadeUpTables.csv(1_000, 30));
        Files.writeString(scratch.resolve("10000.csv"), MadeUpTables.csv(10_000, 30));
        seconds = Job.medians(3, rfcheck("import", "1000.csv"), rfcheck("import", "10000.csv"));
        print("import of 1,000 rows and 40 columns", seconds[0], "");
        print("import of 10,000 rows and 40 columns", seconds[1], times(seconds[1] / seconds[0], "1,000"));
    }

    /** The work that has a target beside the last release. */
    void slowCorners() throws Exception {
        Job.medians(1, rfcheck("check", PHONE), released("check", PHONE));
        Files.writeString(scratch.resolve("wide.csv"), MadeUpTables.csv(10_000, 30));
        compare("import of 10,000 rows and 40 columns", 3, "import", "wide.csv");
        Files.writeString(scratch.resolve("240.yaml"), MadeUpDevices.yaml(1, 240, 1, "25 cm"));
        compare("gain for one set of 240", 3, "gain", "240.yaml");
        Files.writeString(scratch.resolve("over.csv"), MadeUpTables.csv(10_001, 0));
        double[] seconds = Job.medians(
                3,
                rfcheck("check", PHONE),
                rfcheck("check", "over.csv").inHeapOf256Mb().refused());
        print("refusing 10,001 transmitters, in 256 MB", seconds[1], times(seconds[1] / seconds[0], "a cold check"));
    }

    private void compare(String work, int runs, String... arguments) throws Exception {
        double[] seconds = Job.medians(runs, released(arguments), rfcheck(arguments));
        print(work, seconds[1], times(seconds[1] / seconds[0], "0.2.0"));
    }

    private void devices(int count) throws IOException {
        Path folder = Files.createDirectories(scratch.resolve("of" + count));
        for (int seed = 0; seed < count; seed++) {
            Files.writeString(folder.resolve(seed + ".yaml"), MadeUpDevices.yaml(seed, 25, 3, "25 cm"));
        }
    }

    void exhibits() throws Exception {
        Files.writeString(scratch.resolve("300.yaml"), MadeUpDevices.yaml(1, 300, 3, "25 cm"));
        Files.writeString(scratch.resolve("3000.yaml"), MadeUpDevices.yaml(1, 3_000, 3, "25 cm"));
        for (String file : List.of("exhibit.pdf", "exhibit.docx")) {
            double[] seconds = Job.medians(
                    1, rfcheck("report", "300.yaml", "-o", file), rfcheck("report", "3000.yaml", "-o", file));
            print(file + " of 300 transmitters", seconds[0], "");
            print(file + " of 3,000 transmitters", seconds[1], times(seconds[1] / seconds[0], "300"));
        }
    }

    void review() throws Exception {
        Files.write(scratch.resolve("report.pdf"), LongReport.pdf(200));
        Job review = rfcheck("review", "report.pdf", "--regulation", "fcc-2021").inHeapOf512Mb();
        String classes = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Job extraction = launch(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:+UseSerialGC",
                "-cp",
                classes,
                LongReport.class.getName(),
                "report.pdf");
        double[] seconds = Job.medians(3, extraction, review);
        print("PDFBox's text of 200 pages", seconds[0], "");
        print("their review, in 512 MB", seconds[1], times(seconds[1] / seconds[0], "PDFBox"));
    }

    void refusals() throws Exception {
        for (Map.Entry<String, Supplier<byte[]>> file : Oversized.files().entrySet()) {
            Files.write(scratch.resolve(file.getKey()), file.getValue().get());
            Job job = rfcheck("check", file.getKey()).inHeapOf256Mb().refused();
            print("refusing " + file.getKey(), Job.medians(3, job)[0], "");
        }
    }

    private Job rfcheck(String... arguments) {
        return launch(Path.of("rfcheck").toAbsolutePath(), arguments);
    }

    private Job released(String... arguments) {
        return launch(Benchmarks.RELEASE.resolve("rfcheck"), arguments);
    }

    private Job launch(Path launcher, String... arguments) {
        return new Job(
                scratch,
                Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private static void append(Path file, String text) {
        try {
            Files.writeString(file, text, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String times(double ratio, String what) {
        return String.format(Locale.ROOT, "%.2f x %s", ratio, what);
    }

    private static String megabytes(Job job) throws Exception {
        return String.format(Locale.ROOT, "; %.0f MB", job.peakMegabytes());
    }

    private static void print(String work, double seconds, String remark) {
        System.out.printf(Locale.ROOT, "%-42s %6.2f s   %s%n", work, seconds, remark);
    }
}
