package rfcheck.authoring.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rfcheck.authoring.Outline;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.source.BadInputException;
import rfcheck.source.Problem;

/**
 * The part of a rulebook that loads, so that one typing error does not hide every other fault.
 *
 * @param rulebook the editions that load; null if none does
 * @param brokenIds the ids of the editions and errata that do not load; the folder name if an id is unreadable
 * @param tables the readable tables of the editions that do not load
 */
record LoadablePart(@Nullable Rulebook rulebook, Set<String> brokenIds, List<Table> tables) {
    private static final String BARE_HEADER = """
            format: 1
            id: tables-only
            revision: 1
            title: tables-only
            authority: none
            regulator: none
            rules: []
            """;

    static LoadablePart of(RulebookFiles files, Findings findings) {
        List<Problem> problems;
        try {
            return new LoadablePart(Rulebook.of(files), Set.of(), List.of());
        } catch (BadInputException refusal) {
            problems = findings.add(Kind.LOAD, refusal);
        }
        SortedMap<String, String> kept = new TreeMap<>(files.texts());
        Set<String> ids = new TreeSet<>();
        List<Table> tables = new ArrayList<>();
        Rulebook rest = null;
        // Leaving an edition out breaks those that import from it, so this can take several rounds.
        while (rest == null && problems.stream().anyMatch(problem -> kept.containsKey(fileOf(problem)))) {
            for (Problem problem : problems) {
                String path = fileOf(problem);
                if (RulebookFiles.isErratum(path)) {
                    kept.remove(path);
                    ids.add(RulebookFiles.fromOwnRoot(path).replaceFirst("\\.yaml$", ""));
                } else if (kept.remove(path) != null && path.contains("regulations/")) {
                    ids.add(idOf(files, path));
                    tables.addAll(soundTables(files, path, problems));
                    findings.note(path + " does not load, or builds on a file that does not; its dates, rules"
                            + " and lock entry are checked once it does");
                }
            }
            try {
                rest = Rulebook.of(new RulebookFiles(files.place(), kept, files.labPlace()));
            } catch (BadInputException refusal) {
                problems = Findings.fromRoot(files, refusal);
            }
        }
        return new LoadablePart(rest, ids, tables);
    }

    private static String fileOf(Problem problem) {
        return problem.position().file();
    }

    private static String idOf(RulebookFiles files, String path) {
        String folder = path.replaceFirst("/[^/]*$", "").replaceFirst(".*/", "");
        try {
            return new Outline(files, path).text("id").orElse(folder);
        } catch (BadInputException malformed) {
            return folder;
        }
    }

    /** Loads the file with everything but its faultless tables blanked out, which keeps their line numbers. */
    private static List<Table> soundTables(RulebookFiles files, String path, List<Problem> problems) {
        try {
            Outline outline = new Outline(files, path);
            List<String> lines =
                    new ArrayList<>(Collections.nCopies(outline.lines().size(), ""));
            for (Outline.Block section : outline.blocks()) {
                if (section.key().equals("tables")) {
                    lines.set(section.first() - 1, "tables:");
                    outline.blocksIn(section).stream()
                            .filter(table -> problems.stream().noneMatch(problem -> holds(table, path, problem)))
                            .flatMapToInt(table -> IntStream.range(table.first() - 1, table.last()))
                            .forEach(i -> lines.set(i, outline.lines().get(i)));
                }
            }
            String text = String.join("\n", lines) + "\n" + BARE_HEADER;
            return Rulebook.of(new RulebookFiles(files.place(), new TreeMap<>(Map.of(path, text))))
                    .editions()
                    .get(0)
                    .tables();
        } catch (BadInputException nothingToSave) {
            return List.of();
        }
    }

    private static boolean holds(Outline.Block block, String path, Problem problem) {
        int line = problem.position().line();
        return fileOf(problem).equals(path) && line >= block.first() && line <= block.last();
    }
}
