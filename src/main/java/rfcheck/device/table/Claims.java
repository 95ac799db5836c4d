package rfcheck.device.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.source.Node;

/** Turns a row's result columns into the figures under {@code claimed}. */
final class Claims {
    private final Map<String, Map<String, Node.Scalar>> figures = new LinkedHashMap<>();
    private final Account account;

    Claims(Account account) {
        this.account = account;
    }

    /** Takes the row's printed figures of these fields. One that cannot be read costs only a warning. */
    Claims take(Row row, Predicate<Field> wanted, boolean ofSet) {
        for (Column column : row.block().columns()) {
            Field field = column.field();
            if (wanted.test(field) && !(ofSet && Row.saysCombined(List.of(row.cell(column))))) {
                try {
                    row.printed(column)
                            .ifPresent(value -> put(value, key(field, ofSet), authority(column, row.block())));
                } catch (IllegalArgumentException e) {
                    account.warn(
                            column.position(),
                            "printed figures under " + column.title()
                                    + " that are not one number with a unit were left out");
                }
            }
        }
        return this;
    }

    /** Keeps the first of a row's figures for one thing, and tells of a later one that is not the same. */
    private void put(Row.Value value, String key, String authority) {
        Dimension dimension = value.column().field().dimension();
        Figure figure = Figure.parse(value.text(), dimension);
        Node.Scalar first =
                figures.computeIfAbsent(key, absent -> new LinkedHashMap<>()).putIfAbsent(authority, value.node());
        if (first != null && Figure.parse(first.text(), dimension).finer(figure).isEmpty()) {
            account.warn(
                    value.position(),
                    "the printed " + value.text() + " was left out; it disagrees with the " + first.text()
                            + " printed before it");
        }
    }

    Node.Mapping addTo(Node.Mapping owner) {
        Node.Mapping claimed = new Node.Mapping(List.of(), owner.position());
        for (Map.Entry<String, Map<String, Node.Scalar>> kind : figures.entrySet()) {
            List<Node.Entry> byAuthority = kind.getValue().entrySet().stream()
                    .filter(figure -> !figure.getKey().isEmpty())
                    .map(figure ->
                            new Node.Entry(figure.getKey(), figure.getValue().position(), figure.getValue()))
                    .toList();
            Node.Scalar nobodys = kind.getValue().get("");
            if (nobodys != null && !byAuthority.isEmpty()) {
                account.warn(
                        nobodys.position(),
                        "the printed " + nobodys.text() + " was left out; name its authority in the heading, as the"
                                + " others of its kind do");
            }
            claimed = claimed.with(
                    kind.getKey(),
                    byAuthority.isEmpty()
                            ? kind.getValue().values().iterator().next()
                            : new Node.Mapping(byAuthority, owner.position()));
        }
        return figures.isEmpty() ? owner : owner.with("claimed", claimed);
    }

    private static String key(Field field, boolean ofSet) {
        if (field == Field.SAFE_DISTANCE) {
            return "min_distance";
        }
        return (ofSet && field == Field.RATIO ? Field.SUM : field).key();
    }

    /** A share that names no authority is a share of the table's limit, if it has just one. */
    private static String authority(Column column, Block block) {
        List<Column> limits = block.columns(Field.LIMIT);
        boolean share = column.field() == Field.RATIO || column.field() == Field.SUM;
        return share && column.heading().authority().isEmpty() && limits.size() == 1
                ? limits.get(0).heading().authority()
                : column.heading().authority();
    }
}
