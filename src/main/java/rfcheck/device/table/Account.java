package rfcheck.device.table;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/** What reading a table has to tell its user. */
final class Account {
    private static final Pattern LEVEL =
            Pattern.compile("(?i)\\d ?(db[a-z]*|[mk]?w|%)(?![a-z/])|\\bin (watts?|[mk]?w|db[wd])\\b(?!/)");
    private static final int LONGEST_QUOTE = 80;

    private final Problems problems = new Problems();
    private final Problems warnings = Problems.forWarnings();
    private final Set<Position> refusedCells = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Problems problems() {
        return problems;
    }

    void refuse(Position position, String message) {
        problems.add(position, message);
    }

    /** Refuses a cell, perhaps with a message about its whole column, so that validation need not. */
    void refuse(Cell cell, Position position, String message) {
        refusedCells.add(cell.position());
        refuse(position, message);
    }

    void warn(Position position, String message) {
        warnings.add(position, message);
    }

    void note(String note) {
        notes.add(note);
    }

    static boolean holdsLevel(String text) {
        return LEVEL.matcher(text).find();
    }

    /** Tells of a title or note that is not read: with a warning if it may hold a figure that matters. */
    void skip(String label, Position position, String text, boolean suspect) {
        String quote = "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
        boolean figures = text.chars().anyMatch(Character::isDigit);
        if (suspect || holdsLevel(text) || (figures && Vocabulary.BUNDLED.isAlarming(text))) {
            warn(
                    position,
                    quote + " was not read; if it bears on the exposure, put it in the table or pass it with --set");
        } else {
            note("Not read, as a title or note: " + label + ", " + quote);
        }
    }

    Table table(Node root) {
        return new Table(root, List.copyOf(notes), warnings, problems, refusedCells);
    }
}
