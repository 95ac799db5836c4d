package rfcheck.device.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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
                    row.figure(column).ifPresent(value -> {
                        Figure.parse(value.text(), field.dimension());
                        figures.computeIfAbsent(key(field, ofSet), key -> new LinkedHashMap<>())
                                .putIfAbsent(authority(column, row.block()), value.node());
                    });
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

    Node.Mapping addTo(Node.Mapping owner) {
        Node.Mapping claimed = new Node.Mapping(List.of(), owner.position());
        for (Map.Entry<String, Map<String, Node.Scalar>> kind : figures.entrySet()) {
            List<Node.Entry> byAuthority = kind.getValue().entrySet().stream()
                    .filter(figure -> !figure.getKey().isEmpty())
                    .map(figure ->
                            new Node.Entry(figure.getKey(), figure.getValue().position(), figure.getValue()))
                    .toList();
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
