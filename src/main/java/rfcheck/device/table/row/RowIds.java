package rfcheck.device.table.row;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import rfcheck.device.table.meaning.RowName;

/** Gives each transmitter a unique id: its name, with details added only until it differs from the others. */
final class RowIds {
    private static final int LONGEST_DESCRIPTION = 60;

    private RowIds() {}

    static void assign(List<RowTransmitter> all) {
        for (RowTransmitter one : all) {
            RowName name = one.name();
            String own = name.id().isEmpty() ? RowName.join(name.mode(), name.ownBand()) : name.id();
            one.id = one.array ? ArrayRows.withoutChain(own) : own;
        }
        extend(
                all,
                one -> one.name().id().isEmpty()
                        ? ""
                        : RowName.join(one.name().mode(), one.name().ownBand()));
        extend(all, one -> one.array ? "" : one.name().antenna());
        extend(all, one -> one.isOnlyMeasured() ? one.place : "");
        extend(all, one -> one.row().frequency().label());
        extend(all, one -> one.isOnlyMeasured() ? "" : one.place);
        extend(
                all,
                one -> one.name().description().length() <= LONGEST_DESCRIPTION
                        ? one.name().description()
                        : "");
        all.stream().filter(one -> one.id.isEmpty()).forEach(one -> one.id = "transmitter");
        Map<String, Long> counts = counts(all);
        Set<String> taken = new HashSet<>(counts.keySet());
        Map<String, Integer> numbers = new HashMap<>();
        for (RowTransmitter one : all) {
            String id = one.id;
            while (counts.getOrDefault(id, 0L) > 1 && !taken.add(one.id)) {
                one.id = id + " (" + numbers.merge(id, 1, Integer::sum) + ")";
            }
        }
    }

    private static void extend(List<RowTransmitter> all, Function<RowTransmitter, String> detail) {
        Map<String, Long> counts = counts(all);
        for (RowTransmitter one : all) {
            if (one.id.isEmpty() || counts.getOrDefault(one.id, 0L) > 1) {
                one.id = RowName.join(one.id, detail.apply(one));
            }
        }
    }

    private static Map<String, Long> counts(List<RowTransmitter> all) {
        return all.stream().collect(Collectors.groupingBy(one -> one.id, Collectors.counting()));
    }
}
