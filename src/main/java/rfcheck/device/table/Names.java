package rfcheck.device.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import rfcheck.quantity.Typed;

/** Gives each row an id: its name, and only as much more as tells it from the others. */
final class Names {
    private Names() {}

    static List<String> ids(List<Row> rows, List<String> modes) {
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            String own = rows.get(i).words(Field.ID);
            ids.add(own.isEmpty() ? join(modes.get(i), band(rows.get(i))) : own);
        }
        extend(ids, i -> rows.get(i).words(Field.ID).isEmpty() ? "" : join(modes.get(i), band(rows.get(i))));
        extend(ids, i -> rows.get(i).words(Field.ANTENNA));
        extend(ids, i -> rows.get(i).input(Field.FREQUENCY).map(Row.Value::text).orElse(""));
        ids.replaceAll(id -> id.isEmpty() ? "transmitter" : id);
        Map<String, Long> counts = counts(ids);
        Set<String> taken = new HashSet<>(ids);
        Map<String, Integer> numbers = new HashMap<>();
        ids.replaceAll(id -> {
            String numbered = id;
            while (counts.getOrDefault(id, 0L) > 1 && !taken.add(numbered)) {
                numbered = id + " (" + numbers.merge(id, 1, Integer::sum) + ")";
            }
            return numbered;
        });
        return ids;
    }

    /** Returns each row's mode. A row that names nothing of its own continues the one above, as under a merged cell. */
    static List<String> modes(List<Row> rows) {
        List<String> modes = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            String own = row.words(Field.MODE);
            boolean continues = i > 0
                    && rows.get(i - 1).block().equals(row.block())
                    && row.words(Field.ID).isEmpty()
                    && row.block().columns(Field.MODE).stream()
                            .allMatch(column -> row.cell(column).isBlank());
            modes.add(continues ? modes.get(i - 1) : own);
        }
        return modes;
    }

    /** Returns the row's band, with the unit of its column if it is a number. */
    static String band(Row row) {
        String band = row.words(Field.BAND);
        String unit = row.block().columns(Field.BAND).stream()
                .map(column -> column.heading().unit())
                .findFirst()
                .orElse("");
        return row.filled(Field.BAND).allMatch(Cell::isFigure) ? Typed.withUnit(band, unit) : band;
    }

    static String join(String first, String second) {
        return first.equals(second) ? first : (first + " " + second).strip();
    }

    private static void extend(List<String> ids, IntFunction<String> detail) {
        Map<String, Long> counts = counts(ids);
        for (int i = 0; i < ids.size(); i++) {
            if (ids.get(i).isEmpty() || counts.getOrDefault(ids.get(i), 0L) > 1) {
                ids.set(i, join(ids.get(i), detail.apply(i)));
            }
        }
    }

    private static Map<String, Long> counts(List<String> ids) {
        return ids.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }
}
