package rfcheck.web.check;

import static rfcheck.web.check.WrittenKeys.DEVICE;
import static rfcheck.web.check.WrittenKeys.TRANSMITTER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import rfcheck.device.DeviceFile;
import rfcheck.device.DeviceKeys;
import rfcheck.source.BadInputException;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problem;
import rfcheck.source.wording.English;
import rfcheck.web.http.PageWords;

/**
 * A problem, with the place on the page where the user can fix it.
 *
 * @param line the YAML line; 0 if there is none
 * @param row the transmitter's index in the grid; negative if there is none
 * @param key the cell in that row, or else the device's key; empty if there is none
 * @param place the cell in the source table; else empty
 */
public record Fault(String where, String message, int line, int row, String key, String place) {
    /** Matches a YAML example in a message, and captures the value, which is all that a user types in the grid. */
    private static final Pattern KEY_EXAMPLE = Pattern.compile("as in '\\w+: ([^'{\\[]+)'");

    private static final Pattern NAMED_KEY = Pattern.compile("(?:'|has no )(\\w+)");

    static Fault unplaced(String message) {
        return new Fault("", message, 0, -1, "", "");
    }

    /** Converts a problem in a table, or a YAML syntax error. */
    static Fault of(Problem problem, String yamlName) {
        Position at = problem.position();
        int line = at.file().equals(yamlName) ? at.line() : 0;
        return new Fault(line > 0 ? "Line " + line : at.cell(), words(problem), line, -1, "", at.cell());
    }

    /**
     * Finds the cell of each of a device's problems. One YAML line can hold a whole row, so the device is checked
     * again with a unique position on every value.
     */
    static List<Fault> in(Node.Mapping device, Consumer<DeviceFile> check) {
        Map<Position, Fault> places = new HashMap<>();
        Node.Mapping labelled = (Node.Mapping) labelled(device, new AtomicInteger());
        for (Node.Entry entry : DEVICE.plain(labelled).entries()) {
            Fault place = new Fault(English.capitalised(spaced(entry.key())), "", 0, -1, entry.key(), "");
            cover(entry.value(), place, places);
        }
        List<Node.Mapping> rows = DEVICE.items(labelled, "transmitters");
        for (int row = 0; row < rows.size(); row++) {
            String id = TRANSMITTER.text(rows.get(row), "id");
            String name = id.isEmpty() ? "Row " + (row + 1) : id;
            cover(rows.get(row), new Fault(name, "", 0, row, "", ""), places);
            int index = row;
            GridCells.nodes(rows.get(row))
                    .forEach((key, cell) ->
                            cover(cell, new Fault(name + ", " + spaced(key), "", 0, index, key, ""), places));
        }
        try {
            check.accept(DeviceFile.of(labelled));
            return List.of();
        } catch (BadInputException e) {
            return e.problems().stream()
                    .map(problem -> places.getOrDefault(problem.position(), unplaced(""))
                            .saying(problem, rows))
                    .toList();
        }
    }

    private Fault saying(Problem problem, List<Node.Mapping> rows) {
        if (row < 0 || !(key.isEmpty() || key.equals("antennas"))) {
            return new Fault(where, words(problem), line, row, key, place);
        }
        if (GridCells.lacksBeamforming(rows.get(row)) && problem.message().contains("'correlated'")) {
            String ask =
                    "Does it use beamforming or cyclic delay diversity? Answer under Beamforming; if unsure, say yes";
            return new Fault(where, ask, line, row, "correlated", place);
        }
        // A key that is missing has no position, but its problem names it.
        String missing = NAMED_KEY
                .matcher(problem.message())
                .results()
                .map(named -> named.group(1))
                .filter(DeviceKeys.TRANSMITTER::contains)
                .findFirst()
                .orElse("");
        boolean ofDevice = missing.equals("distance");
        return new Fault(where, words(problem), line, ofDevice ? -1 : row, key.isEmpty() ? missing : key, place);
    }

    private static String spaced(String key) {
        return key.equals("simultaneous")
                ? "sets"
                : key.replaceFirst("^\\w+/", "").replaceAll("[_/]", " ");
    }

    private static String words(Problem problem) {
        return KEY_EXAMPLE.matcher(PageWords.plain(problem.message())).replaceAll("such as $1");
    }

    private static void cover(Node node, Fault place, Map<Position, Fault> places) {
        places.put(node.position(), place);
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> cover(entry.value(), place, places));
        } else if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> cover(item, place, places));
        }
    }

    /** Gives each value a position of its own, which its key shares. */
    private static Node labelled(Node node, AtomicInteger count) {
        Position at = new Position(node.position().file(), node.position().line(), "value " + count.incrementAndGet());
        if (node instanceof Node.Mapping mapping) {
            List<Node.Entry> entries = new ArrayList<>();
            for (Node.Entry entry : mapping.entries()) {
                Node value = labelled(entry.value(), count);
                entries.add(new Node.Entry(entry.key(), value.position(), value));
            }
            return new Node.Mapping(entries, at);
        }
        return node instanceof Node.Sequence list
                ? new Node.Sequence(
                        list.items().stream().map(item -> labelled(item, count)).toList(), at)
                : new Node.Scalar(((Node.Scalar) node).text(), at);
    }
}
