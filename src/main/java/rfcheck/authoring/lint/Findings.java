package rfcheck.authoring.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import rfcheck.authoring.Outline;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lint.LintFinding;
import rfcheck.rulebook.lint.TableFault;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/** Collects findings. A file that several editions share reports each of its faults once. */
final class Findings {
    private final RulebookFiles files;
    private final Set<LintFinding> found = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> toReview = new LinkedHashSet<>();
    private final Map<String, Outline> outlines = new HashMap<>();

    Findings(RulebookFiles files) {
        this.files = files;
    }

    void add(LintFinding.Kind kind, Position position, String message) {
        found.add(new LintFinding(kind, position, message));
    }

    void add(TableFault fault) {
        add(fault.kind(), positionOf(fault), fault.advice());
    }

    Position positionOf(TableFault fault) {
        return fault.keys().isEmpty()
                ? fault.position()
                : keyOf(fault.table(), fault.keys().toArray(String[]::new));
    }

    /** Adds an exception's problems as findings, and returns them with paths from the rulebook's root. */
    List<Problem> add(LintFinding.Kind kind, BadInputException refusal) {
        List<Problem> problems = fromRoot(files, refusal);
        problems.forEach(problem -> add(kind, problem.position(), problem.message()));
        return problems;
    }

    void note(String note) {
        notes.add(note);
    }

    /** Notes a change that the author should check, since it may be unintended. */
    void review(Position position, String message) {
        toReview.add(position + ": " + message);
        note(position + ": " + message);
    }

    /** Finds a key in the file of an edition. */
    Position keyOf(Edition edition, String... keys) {
        return outline(edition.path()).position(keys);
    }

    /** Finds a top-level key in the file that contains {@code inFile}. */
    Position keyOf(Position inFile, String key) {
        return outline(inFile.file()).position(key);
    }

    /** Finds a key of a table in the file of its heading or, if it is not there, in the file of its frequency axis. */
    Position keyOf(Table table, String... keys) {
        String[] path =
                Stream.concat(Stream.of("tables", table.id()), Stream.of(keys)).toArray(String[]::new);
        Position own = outline(table.heading().position().file()).position(path);
        return own.equals(table.heading().position())
                ? outline(table.frequency().position().file()).position(path)
                : own;
    }

    boolean anyAt(Position position) {
        return found.stream().anyMatch(finding -> finding.position().equals(position));
    }

    boolean anyIn(List<String> paths) {
        return found.stream()
                .anyMatch(finding -> paths.contains(finding.position().file()));
    }

    LintResult result(List<Edition> checked) {
        List<LintFinding> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparing(
                LintFinding::position, Comparator.comparing(Position::file).thenComparing(Position::line)));
        List<String> ids = checked.stream().map(Edition::id).toList();
        return new LintResult(files.place(), ids, sorted, List.copyOf(notes), List.copyOf(toReview));
    }

    /** Undoes {@link RulebookFiles#locate}. */
    static List<Problem> fromRoot(RulebookFiles files, BadInputException refusal) {
        Map<String, String> pathsByPlace = new HashMap<>();
        files.texts().keySet().forEach(path -> pathsByPlace.put(files.placeOf(path), path));
        List<Problem> problems = new ArrayList<>();
        for (Problem problem : refusal.problems()) {
            Position at = problem.position();
            String path = pathsByPlace.getOrDefault(at.file(), at.file());
            problems.add(new Problem(Position.of(path, at.line()), problem.message()));
        }
        return problems;
    }

    private Outline outline(String path) {
        return outlines.computeIfAbsent(path, unused -> new Outline(files, path));
    }
}
