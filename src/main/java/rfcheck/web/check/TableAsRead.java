package rfcheck.web.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.TableView;

/** A table laid out for the page, with a transmitter in each row even if the file has one in each column. */
public record TableAsRead(TableView view) {
    private static final int MOST_LINES = 60;
    private static final int MOST_COLUMNS = 80;
    private static final int LINES_UNDER_A_LATER_HEADER = 5;

    /** Returns the lines to show: the first ones, and the start of what is under each later header. */
    public List<Integer> lines() {
        return Stream.concat(
                        IntStream.range(0, MOST_LINES).boxed(),
                        view.headers().stream()
                                .limit(MOST_LINES)
                                .flatMap(header -> IntStream.rangeClosed(
                                                header.first(), header.last() + LINES_UNDER_A_LATER_HEADER)
                                        .boxed()))
                .filter(line -> line < length())
                .distinct()
                .sorted()
                .toList();
    }

    public int length() {
        return view.transposed() ? widest() : view.cells().size();
    }

    public int width() {
        return Math.min(MOST_COLUMNS, view.transposed() ? view.cells().size() : widest());
    }

    public String cell(int line, int column) {
        List<String> row = view.cells().get(view.transposed() ? column : line);
        int index = view.transposed() ? line : column;
        return index < row.size() ? row.get(index) : "";
    }

    public Optional<TableView.Header> headerAt(int line) {
        return view.headers().stream().filter(header -> header.first() == line).findFirst();
    }

    public boolean isHeading(int line) {
        return view.headers().stream().anyMatch(header -> header.first() <= line && line <= header.last());
    }

    public static Optional<TableView.Entry> entry(TableView.Header header, int column) {
        return header.columns().stream()
                .filter(entry -> entry.index() == column)
                .findFirst();
    }

    /** Returns the meanings to offer, the present one first. */
    public static List<TableView.Choice> choices(TableView.Entry entry) {
        return Stream.concat(Stream.of(entry.meaning()), entry.possible().stream())
                .distinct()
                .toList();
    }

    public static String option(TableView.Entry entry, TableView.Choice choice) {
        return ResultWords.options(List.of("--column", entry.selector() + "=" + choice.value()));
    }

    private int widest() {
        return view.cells().stream().mapToInt(List::size).max().orElse(0);
    }
}
