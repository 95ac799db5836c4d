package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.cell.CellFigures;
import rfcheck.device.table.choice.AntennaFeed;
import rfcheck.device.table.choice.Arithmetic;
import rfcheck.device.table.choice.ColumnFigure;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.quantity.Numbers;
import rfcheck.source.Node;

/** Turns printed results into the figures under {@code claimed}. */
final class PrintedKeys {
    private final ReadingLog log;
    private final Set<TableColumn> claimed = new HashSet<>();
    private final Map<Integer, String> authorities = new HashMap<>();

    PrintedKeys(ReadingLog log) {
        this.log = log;
    }

    /** Tells whether any figure of a column was written under {@code claimed}. */
    boolean isClaimed(TableColumn column) {
        return claimed.contains(column);
    }

    Node.Mapping ofRow(SourceRow row, Node.Mapping owner) {
        return add(owner, row, role -> role != ColumnRole.SUM, false);
    }

    /** Adds a row's printed figures to a set. A ratio to the limit is written as the set's sum. */
    Node.Mapping ofSet(SourceRow row, Predicate<ColumnRole> wanted, Node.Mapping owner) {
        return add(owner, row, wanted, true);
    }

    /** Returns the one authority that a block's titles name, or nothing. */
    String authority(SourceRow row) {
        return authorities.computeIfAbsent(row.part(), any -> {
            List<HeadingText> titles =
                    row.columns().titles().map(HeadingText::of).toList();
            List<Cue> named = List.of(Cue.FCC, Cue.ISED, Cue.OTHER_AUTHORITY).stream()
                    .filter(cue -> titles.stream().anyMatch(title -> title.says(cue)))
                    .toList();
            return named.equals(List.of(Cue.FCC)) ? "fcc" : named.equals(List.of(Cue.ISED)) ? "ised" : "";
        });
    }

    private Node.Mapping add(Node.Mapping owner, SourceRow row, Predicate<ColumnRole> wanted, boolean ofSet) {
        Map<String, Map<String, CellFigure>> figures = new LinkedHashMap<>();
        for (ColumnFigure figure : printed(row, wanted, ofSet)) {
            ColumnRole role = ofSet && figure.role() == ColumnRole.RATIO ? ColumnRole.SUM : figure.role();
            String key = role == ColumnRole.SAFE_DISTANCE
                    ? "min_distance"
                    : role.key().replace("printed_", "");
            CellFigure first = figures.computeIfAbsent(key, any -> new LinkedHashMap<>())
                    .putIfAbsent(authority(figure, row), figure.amount());
            if (first == null
                    || first.prints(figure.value())
                    || figure.amount().prints(first.value())
                    || key.endsWith("rp")) {
                claimed.add(figure.column());
            } else {
                log.warn(
                        figure.amount().position(),
                        "the printed " + figure.amount().text() + " was left out; it disagrees with the " + first.text()
                                + " printed before it");
            }
        }
        Node.Mapping all = (Node.Mapping) owner.get("claimed").orElse(new Node.Mapping(List.of(), owner.position()));
        for (Map.Entry<String, Map<String, CellFigure>> kind : figures.entrySet()) {
            CellFigure nobodys = kind.getValue().remove("");
            List<Node.Entry> byAuthority = new ArrayList<>();
            kind.getValue()
                    .forEach((name, figure) -> byAuthority.add(new Node.Entry(name, figure.position(), figure.node())));
            if (nobodys != null && !byAuthority.isEmpty()) {
                log.warn(
                        nobodys.position(),
                        "the printed " + nobodys.text()
                                + " was left out; name its authority (FCC or ISED) in the heading, as the similar columns do");
            }
            all = all.with(
                    kind.getKey(),
                    nobodys != null && byAuthority.isEmpty()
                            ? nobodys.node()
                            : new Node.Mapping(byAuthority, owner.position()));
        }
        return figures.isEmpty() ? owner : owner.with("claimed", all);
    }

    /** Returns the row's printed results. EIRPs and ERPs are ordered: unexplained, then final, then intermediate. */
    private List<ColumnFigure> printed(SourceRow row, Predicate<ColumnRole> wanted, boolean ofSet) {
        AntennaFeed input = ofSet ? null : row.levels().radiated();
        Arithmetic arithmetic = row.reading().rows().arithmetic(row.levels(), row.index());
        return row.inputs().reading().stream()
                .filter(series -> wanted.test(series.role())
                        && series.column().chain().isEmpty()
                        && !series.column().isDrawnFromWords())
                .filter(series -> series.role().isPrinted()
                        || (series.role().isAnyOf(ColumnRole.EIRP, ColumnRole.ERP)
                                && (ofSet || !row.levels().isGainInferred())))
                .flatMap(series -> figure(series, row).stream())
                .filter(figure -> input == null || !input.top().column().equals(figure.column()))
                .filter(figure -> ofSet || isAtRowsDistance(figure, row))
                .sorted(Comparator.comparingInt(figure ->
                        figure.role().key().endsWith("rp") && !ofSet ? (3 - arithmetic.agreement(figure)) % 3 : 0))
                .toList();
    }

    private List<ColumnFigure> figure(Series series, SourceRow row) {
        CellFigure amount = series.printed(row.index());
        if (amount != null && amount.isReadable() && amount.isSingle() && !CellFigures.isUpperBound(amount.text())) {
            return List.of(new ColumnFigure(series, amount));
        }
        if (amount != null
                && (!row.name().saysTotal() || series.cell(row.index()).isFigure())) {
            log.warn(
                    series.column().position(),
                    "printed figures under " + series.column().title()
                            + " that are not one number with a unit were left out");
        }
        return List.of();
    }

    private static boolean isAtRowsDistance(ColumnFigure figure, SourceRow row) {
        double named = Arithmetic.namedDistance(figure);
        double own = row.inputs().distance();
        return Double.isNaN(named)
                || Double.isNaN(own)
                || Numbers.same(named, own)
                || figure.role() == ColumnRole.LIMIT;
    }

    /**
     * Returns the authority that a figure refers to. If its heading names none, a ratio or sum takes that of the
     * table's only limit column. Figures that depend on the authority then fall back to the titles.
     */
    private String authority(ColumnFigure figure, SourceRow row) {
        String own = figure.column().heading().authority();
        List<TableColumn> limits = row.columns().with(ColumnRole.LIMIT);
        boolean share = figure.role().isAnyOf(ColumnRole.RATIO, ColumnRole.SUM);
        if (own.isEmpty() && share && limits.size() == 1) {
            own = limits.get(0).heading().authority();
        }
        boolean byAuthority = share
                || figure.role().isLimit()
                || figure.role().isAnyOf(ColumnRole.SAFE_DISTANCE, ColumnRole.MAX_GAIN);
        return own.isEmpty() && byAuthority && !figure.says(Cue.OTHER_AUTHORITY) ? authority(row) : own;
    }
}
