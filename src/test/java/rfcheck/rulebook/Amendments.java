package rfcheck.rulebook;

import rfcheck.Fixtures;

/** Lays made-up editions, as a lab's, over the rulebook of release 0.1.0, whose text never changes. */
public final class Amendments {
    public static final RulebookFiles BASE = RulebookFiles.inFolder(Fixtures.RELEASED.resolve("rulebook"));
    public static final String FCC = "regulations/fcc/fcc-2021/edition.yaml";
    public static final String CITED = "citation: Order 1, source: The order, basis: secondary";

    private Amendments() {}

    public static String path(String id) {
        return "lab/regulations/own/" + id + "/edition.yaml";
    }

    /** Adds an edition, whose body starts on line 6. */
    public static RulebookFiles extending(RulebookFiles files, String id, String parent, String body) {
        return files.with(
                path(id),
                "format: 2\nid: %s\nrevision: 1\nextends: %s\ntitle: Made up\n%s\n".formatted(id, parent, body));
    }

    /** Adds the edition "own". */
    public static RulebookFiles extending(String parent, String body) {
        return extending(BASE, "own", parent, body);
    }

    /** Returns a body that amends one table with these rows, in flow style. */
    public static String rows(String table, String rows) {
        return "tables: {%s: {%s, rows: [%s]}}".formatted(table, CITED, rows);
    }

    public static Edition edition(RulebookFiles files, String id) {
        return Rulebook.of(files).find(id).orElseThrow();
    }

    public static Table table(RulebookFiles files, String edition, String id) {
        return (Table) edition(files, edition).provision(id).orElseThrow();
    }
}
