package rfcheck.report.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import rfcheck.audit.PlacedEdition;
import rfcheck.report.Ink;
import rfcheck.report.Json;

/** How every report names the two editions that it compares. */
final class Sides {
    private Sides() {}

    static String inWords(PlacedEdition side) {
        boolean placed =
                !side.label().equals(side.edition().id()) && !side.label().endsWith("@" + side.place());
        return side.label() + " (" + (placed ? side.place() + ", " : "") + "revision "
                + side.edition().revision() + ", " + side.edition().digest().substring(0, 19) + ")";
    }

    static String header(PlacedEdition before, PlacedEdition after) {
        return "From " + Ink.inert(inWords(before)) + "\nTo   " + Ink.inert(inWords(after)) + "\n";
    }

    static ObjectNode document(PlacedEdition before, PlacedEdition after) {
        ObjectNode root = Json.document();
        write(before, root.putObject("from"));
        write(after, root.putObject("to"));
        return root;
    }

    private static void write(PlacedEdition side, ObjectNode node) {
        node.put("regulation", side.edition().id())
                .put("revision", side.edition().revision())
                .put("digest", side.edition().digest());
        if (!side.label().equals(side.edition().id())) {
            node.put("place", side.place());
        }
    }
}
