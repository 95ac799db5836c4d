package rfcheck.device.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.band.Bands;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.layout.Part.Kind;
import rfcheck.device.table.layout.TableRuns.Run;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.source.Limits;

/** Divides a file's sheets into parts and classifies each part before any values are read. */
public final class PartKinds {
    private static final Words SET_UP = WordFile.DOCUMENT.words("test_set_up");
    private static final Words UNCERTAINTY = WordFile.DOCUMENT.words("uncertainty");
    private static final Pattern NUMBERED_TABLE = Pattern.compile("table (\\d{1,6})");

    private final ColumnOptions options;
    private final PlaceOptions places;
    private final List<Part> parts = new ArrayList<>();
    private String lastHeading = "";
    private int tables;
    private boolean underLimits;
    private boolean underNumbered;

    private PartKinds(ColumnOptions options, PlaceOptions places) {
        this.options = options;
        this.places = places;
    }

    /** Returns the parts of these sheets, in the order of the file. */
    public static List<Part> of(List<CellGrid> sheets, ColumnOptions options, PlaceOptions places) {
        PartKinds kinds = new PartKinds(options, places);
        List<List<Run>> runs = sheets.stream()
                .map(sheet -> TableRuns.of(sheet, kinds::headers))
                .toList();
        boolean several = runs.stream().mapToLong(List::size).sum() > 1;
        for (int i = 0; i < sheets.size(); i++) {
            kinds.underLimits = false;
            for (Run run : runs.get(i)) {
                kinds.add(run, new CellGrid(sheets.get(i).origin(), run.lines), several);
            }
        }
        // If the file has tables of results, a form counts as a product description unless it prints a result itself.
        boolean anyTable = kinds.parts.stream().anyMatch(part -> part.kind() == Kind.RESULTS && !isForm(part));
        kinds.parts.replaceAll(part -> anyTable && kinds.onlyDescribes(part) ? part.as(Kind.DESCRIPTION) : part);
        return kinds.parts;
    }

    /** Returns the most likely roles of a layout's headings. */
    public static Set<ColumnRole> roles(@Nullable GridLayout layout) {
        return layout == null
                ? Set.of()
                : layout.headers().stream()
                        .flatMap(header -> header.roles().stream())
                        .collect(Collectors.toSet());
    }

    private @Nullable GridLayout headers(CellGrid lines) {
        GridLayout layout = places.headerIn(lines)
                .map(row -> GridLayout.withHeaderAt(lines, row, options))
                .orElseGet(() -> GridLayout.of(lines, options));
        return layout.headers().isEmpty() ? null : layout;
    }

    private void add(Run run, CellGrid grid, boolean several) {
        if (!run.isTable) {
            // Classify line by line, because any line may be a heading that changes the kind of the lines after it.
            for (CellGrid.Line line : run.lines) {
                CellGrid one = new CellGrid(grid.origin(), List.of(line));
                follow(NoteLine.of(one, 0).text());
                parts.add(new Part(underLimits ? Kind.QUOTATION : Kind.DESCRIPTION, 0, one, null));
            }
            return;
        }
        Matcher own = NUMBERED_TABLE.matcher(run.lines.get(0).part());
        tables = own.matches() ? Integer.parseInt(own.group(1)) : tables + 1;
        if (grid.written(0).size() == 1) {
            follow(grid.written(0).get(0).text());
        }
        Part part = new Part(Kind.OTHER, tables, grid, run.layout);
        Kind kind = kind(part, several);
        if (places.picks(tables)) {
            GridLayout layout = run.layout;
            part = new Part(
                    Kind.RESULTS, tables, grid, layout == null ? GridLayout.withUnknownHeader(grid, options) : layout);
        } else {
            part = part.as(
                    places.leavesOut(tables) || (places.picksAny() && (kind == Kind.RESULTS || kind == Kind.OTHER))
                            ? Kind.SET_ASIDE
                            : kind);
        }
        // Notes below a table that quotes a rule count as quotation too.
        underLimits = part.kind() == Kind.QUOTATION || (underLimits && part.kind() != Kind.RESULTS);
        underNumbered &= underLimits;
        parts.add(part);
        lastHeading = "";
        Limits.HEADERS.check(tables, grid.origin());
    }

    /**
     * Tracks whether the following lines are in a section about limits. A numbered section continues past unnumbered
     * captions, and ends at the next numbered heading or heading of results.
     */
    private void follow(String text) {
        if (Quotations.isHeading(text)) {
            lastHeading = text;
            boolean numbered = Quotations.isNumbered(text);
            if (Quotations.headsLimits(text)) {
                underNumbered = numbered || (underLimits && underNumbered);
                underLimits = true;
            } else if (numbered || !underNumbered || Quotations.headsResults(text)) {
                underLimits = false;
            }
        }
    }

    private Kind kind(Part part, boolean several) {
        CellGrid grid = part.grid();
        GridLayout layout = part.layout();
        Set<ColumnRole> roles = roles(layout);
        boolean labelled = grid.lines().stream().noneMatch(TableRuns::hasSeveralFigures)
                && (layout == null || layout.grid().isTransposed() || !layout.hasRows());
        boolean output = layout != null
                && (layout.hasRows() || !several)
                && (layout.hasOutput()
                        || roles.stream().anyMatch(role -> role.isSar() || role == ColumnRole.MEASURED_POWER_DENSITY));
        if (grid.cells().allMatch(cell -> cell.hidden() || cell.isBlank())) {
            return Kind.OTHER;
        } else if (!labelled && Quotations.quotes(grid, underLimits, several, options)) {
            return Kind.QUOTATION;
        } else if (several && isOfTestSetUp(grid)) {
            return Kind.SET_UP;
        } else if (output) {
            return Kind.RESULTS;
        } else if (!Ticks.in(grid).isEmpty()) {
            return Kind.MATRIX;
        } else if (labelled) {
            return Kind.DESCRIPTION;
        }
        return layout == null ? Kind.OTHER : Kind.BY_BAND;
    }

    /**
     * Tells whether a table lists instruments, system checks or uncertainties. Such tables contain powers and SARs
     * too, but name none of the product's radios.
     */
    private boolean isOfTestSetUp(CellGrid grid) {
        String top = IntStream.range(0, Math.min(2, grid.height()))
                .mapToObj(row -> NoteLine.of(grid, row).text())
                .collect(Collectors.joining(" "));
        List<String> headings = grid.written(0).stream().map(Cell::text).toList();
        boolean uncertainty = UNCERTAINTY.foundIn(top)
                && headings.stream().noneMatch(text -> options.hasRole(text, ColumnRole::isOutput));
        boolean headed = SET_UP.foundIn(lastHeading)
                && headings.stream().noneMatch(text -> options.heading(text).says(Cue.GAIN, Cue.POSITION, Cue.EIRP));
        return (uncertainty || SET_UP.foundIn(top) || headed)
                && grid.lines().stream()
                        .flatMap(line -> line.cells().stream().limit(3))
                        .allMatch(cell -> cell.isFigure()
                                || Bands.technologies(cell.text()).isEmpty());
    }

    private static boolean isForm(Part part) {
        GridLayout layout = part.layout();
        return layout != null
                && layout.grid().isTransposed()
                && part.grid().lines().stream().noneMatch(TableRuns::hasSeveralFigures);
    }

    private boolean onlyDescribes(Part part) {
        return part.kind() == Kind.RESULTS
                && isForm(part)
                && !places.picks(part.table())
                && roles(part.layout()).stream().noneMatch(role -> role.isPrinted() && role != ColumnRole.THRESHOLD);
    }
}
