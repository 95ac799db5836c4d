package rfcheck.cli.device;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.cli.console.Console;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.report.Ink;
import rfcheck.report.Shown;
import rfcheck.source.BadInputException;

/** {@code check --watch}: checks again after each save, and prints which results changed. */
final class CheckWatch {
    private static final String CLEAR_SCREEN = "\033[H\033[2J";
    private static final int MOST_LINES = 12;

    private final Console console;
    private final Supplier<Checker> newChecker;
    private final Check check;
    /**
     * Each file's last results, by edition and subject. They are kept when a save cannot be checked, so that the next
     * valid save is compared with them.
     */
    private final Map<String, Map<String, String>> results = new LinkedHashMap<>();

    private @Nullable Checker checker;

    /** Checks and prints every device once, and hands each file's name and evaluation to the listener. */
    interface Check {
        void run(Checker checker, BiConsumer<String, Evaluation> listener);
    }

    CheckWatch(Console console, Supplier<Checker> newChecker, Check check) {
        this.console = console;
        this.newChecker = newChecker;
        this.check = check;
    }

    /** Runs until the thread is interrupted or a write to standard output fails. */
    void run(List<Path> devices, List<Path> rules) {
        FileWatcher watcher =
                new FileWatcher(Stream.concat(devices.stream(), rules.stream()).toList());
        try {
            checkOnce();
            while (!console.out().checkError()) {
                Set<Path> saved = watcher.awaitSave();
                if (saved.stream().anyMatch(file -> rules.stream().anyMatch(file::startsWith))) {
                    checker = null;
                }
                if (console.ink() == Ink.COLOUR) {
                    console.print(CLEAR_SCREEN);
                }
                console.say("== " + LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS) + " "
                        + saved.stream().limit(3).map(Path::toString).collect(Collectors.joining(", "))
                        + (saved.size() > 3 ? " and " + (saved.size() - 3) + " more" : "") + " changed");
                checkOnce();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void checkOnce() {
        Map<String, Map<String, String>> now = new LinkedHashMap<>();
        try {
            if (checker == null) {
                checker = newChecker.get();
            }
            check.run(checker, (file, evaluation) -> now.put(file, resultsOf(evaluation)));
        } catch (BadInputException broken) {
            console.refuse(broken);
        }
        if (now.isEmpty()) {
            console.say("No verdict until that error is corrected.");
        } else if (!results.isEmpty()) {
            sayChanges(now);
        }
        results.putAll(now);
        console.say("Watching for saves; Ctrl-C stops.");
    }

    private void sayChanges(Map<String, Map<String, String>> now) {
        List<String> changes = new ArrayList<>();
        now.forEach((file, after) -> {
            Map<String, String> before = results.getOrDefault(file, Map.of());
            Stream.concat(after.keySet().stream(), before.keySet().stream())
                    .distinct()
                    .forEach(subject -> {
                        String from = before.getOrDefault(subject, "absent");
                        String to = after.getOrDefault(subject, "absent");
                        if (!from.equals(to)) {
                            changes.add(
                                    "  " + (now.size() > 1 ? file + ": " : "") + subject + ": " + from + " -> " + to);
                        }
                    });
        });
        console.say(changes.isEmpty() ? "No result changed." : "Changed since the last verdict:");
        changes.stream().limit(MOST_LINES).forEach(console::say);
        if (changes.size() > MOST_LINES) {
            console.say("  and " + (changes.size() - MOST_LINES) + " more");
        }
    }

    private static Map<String, String> resultsOf(Evaluation evaluation) {
        Map<String, String> shown = new LinkedHashMap<>();
        shown.put("the device", Shown.verdict(evaluation.verdict()));
        for (EditionResult result : evaluation.results()) {
            for (SubjectResult subject : result.subjects()) {
                shown.put(
                        subject.id() + " under " + result.edition().id(),
                        Shown.verdict(subject.verdict())
                                + subject.measure()
                                        .map(measure -> " at " + Shown.ratio(measure))
                                        .orElse(""));
            }
        }
        return shown;
    }
}
