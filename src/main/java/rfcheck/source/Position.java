package rfcheck.source;

/**
 * Where a value was written.
 *
 * @param file the file's name as the user gave it, or an option such as {@code --set}
 * @param line the line or row, from 1; 0 when the position is the whole file
 * @param cell a table cell in words ("sheet Radios, row 4, column C"), shown in place of the line; else empty
 */
public record Position(String file, int line, String cell) {
    public static Position of(String file) {
        return new Position(file, 0, "");
    }

    public static Position of(String file, int line) {
        return new Position(file, line, "");
    }

    @Override
    public String toString() {
        if (!cell.isEmpty()) {
            return file + ": " + cell;
        }
        return line > 0 ? file + ":" + line : file;
    }
}
