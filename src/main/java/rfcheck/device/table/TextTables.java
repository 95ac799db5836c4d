package rfcheck.device.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/** Splits CSV, TSV and pasted text into cells, by whichever separator yields a header. */
final class TextTables {
    private static final Pattern DECLARED = Pattern.compile("(?i)\\A\"?sep=(.)\"?[ \\t]*(?=[\\r\\n])");
    private static final Pattern RULE = Pattern.compile("[-=_:+|─ ]*");
    private static final String ALIGNED = " {2,}";
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|", ALIGNED, " +");

    /** How many characters choose the separator: too few to pass the limit on rows. */
    private static final int SAMPLE = 14_000;

    private final Layout layout;
    private final String separator;

    private TextTables(Layout layout, String separator) {
        this.layout = layout;
        this.separator = separator;
    }

    static TextTables read(String whole, Position origin, Choices choices) {
        Matcher declared = DECLARED.matcher(whole);
        List<String> separators = declared.find() ? List.of(declared.group(1)) : SEPARATORS;
        String text = declared.replaceFirst("");
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        String separator = separators.get(0);
        int best = 0;
        for (String candidate : separators) {
            // Spaces also split headings into words that look like headings, so they are the last resort.
            if (!(isSpaces(candidate) && best > 0)) {
                int score = Layout.of(split(sample, candidate, origin, true), choices)
                        .score();
                separator = score > best ? candidate : separator;
                best = Math.max(best, score);
            }
        }
        return new TextTables(Layout.of(split(text, separator, origin, best == 0), choices), separator);
    }

    Layout layout() {
        return layout;
    }

    /** Semicolons are what spreadsheets write where the comma is the decimal mark. */
    boolean suggestsDecimalComma() {
        return separator.equals(";");
    }

    /** Refuses what splitting may have garbled. */
    void check(Choices choices, Account account) {
        Problems problems = account.problems();
        if (separator.equals(",") && !layout.grid().isTransposed()) {
            SplitDecimals.check(layout, choices, account);
        }
        Grid grid = layout.grid().isTransposed() ? layout.grid().transpose() : layout.grid();
        int first = layout.grid().isTransposed() ? 0 : layout.headers().get(0).first();
        int expected = IntStream.range(first, grid.height())
                .map(row -> grid.written(row).size())
                .filter(size -> size > 1)
                .findFirst()
                .orElse(0);
        for (int row = first; row < grid.height(); row++) {
            List<Cell> cells = grid.written(row);

            if (isSpaces(separator) && cells.size() > 1 && cells.size() != expected) {
                problems.add(
                        grid.rowPosition(row),
                        "has " + cells.size() + " cells where the first row has " + expected
                                + ", and spaces cannot show which is which; separate the cells with tabs or commas");
            }
            for (Cell cell : cells) {
                if (cell.raw().lines().skip(1).anyMatch(line -> looksLikeRow(line, grid.width()))) {
                    problems.add(cell.position(), "a quotation mark here runs over the rows below; close or remove it");
                }
            }
        }
    }

    private boolean looksLikeRow(String line, int width) {
        return line.split(Pattern.quote(separator) + " *[-+]?\\d", -1).length > Math.min(2, width - 1);
    }

    private static boolean isSpaces(String separator) {
        return separator.startsWith(" ") && separator.length() > 1;
    }

    private static Grid split(String text, String separator, Position origin, boolean lenient) {
        Lines lines = new Lines(origin);
        if (isSpaces(separator)) {
            Pattern gap = Pattern.compile(separator);
            text.lines().forEach(line -> lines.add(List.of(gap.split(line.strip(), -1))));
            return new Grid(origin, lines.all);
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(lenient)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            parser.forEach(record -> lines.add(record.toList()));
        } catch (IOException | UncheckedIOException e) {
            int number = lines.all.size() + 1;
            throw new BadInputException(
                    new Position(origin.file(), number, "row " + number),
                    "a quotation mark is never closed; close or remove it");
        }
        return new Grid(origin, lines.all);
    }

    /** Gathers rows, within the limits. */
    private static final class Lines {
        private final List<Grid.Line> all = new ArrayList<>();
        private final Position origin;
        private long size;
        private int written;

        Lines(Position origin) {
            this.origin = origin;
        }

        void add(List<String> texts) {
            int number = all.size() + 1;
            // A rule such as |---|:--:| is drawing, not content.
            boolean rule = texts.stream().allMatch(text -> RULE.matcher(text).matches());
            size += texts.size();
            written += rule ? 0 : 1;
            Grid.checkSize(size, origin);
            Grid.checkRows(written, origin);
            List<Cell> cells = IntStream.range(0, rule ? 0 : texts.size())
                    .mapToObj(
                            column -> Cell.of(Cell.Kind.TEXT, texts.get(column), Grid.position(origin, number, column)))
                    .toList();
            all.add(new Grid.Line(number, cells));
        }
    }
}
