package rfcheck.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import rfcheck.audit.Placed;
import rfcheck.audit.PlacedEdition;
import rfcheck.report.Ink;
import rfcheck.report.Json;

/** How every report names the two sides that it compares. */
final class Sides {
    private Sides() {}

    static String inWords(Placed any) {
        if (!(any instanceof PlacedEdition side)) {
            return any.label() + " (" + any.place() + ")";
        }
        boolean placed = side.label().contains("@") && !side.label().endsWith("@" + side.place());
        return side.label() + " (" + (placed ? side.place() + ", " : "") + "revision "
                + side.edition().revision() + ", " + side.edition().digest().substring(0, 19) + ")";
    }

    static String header(Placed before, Placed after) {
        return "From " + Ink.inert(inWords(before)) + "\nTo   " + Ink.inert(inWords(after)) + "\n";
    }

    static ObjectNode document(Placed before, Placed after) {
        ObjectNode root = Json.document();
        write(before, root.putObject("from"));
        write(after, root.putObject("to"));
        return root;
    }

    private static void write(Placed any, ObjectNode node) {
        if (!(any instanceof PlacedEdition side)) {
            ArrayNode editions = node.put("place", any.place()).putArray("editions");
            any.rulebook()
                    .editions()
                    .forEach(edition -> editions.addObject()
                            .put("regulation", edition.id())
                            .put("revision", edition.revision())
                            .put("digest", edition.digest())
                            .put("release", any.rulebook().release(edition).label()));
            return;
        }
        node.put("regulation", side.edition().id())
                .put("revision", side.edition().revision())
                .put("digest", side.edition().digest());
        if (!side.label().equals(side.edition().id())) {
            node.put("place", side.place());
        }
    }
}
