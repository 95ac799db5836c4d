package rfcheck.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import rfcheck.audit.Placed;
import rfcheck.audit.PlacedEdition;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.TextLines;
import rfcheck.rulebook.Edition;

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

    static TextLines header(Placed before, Placed after, Ink ink) {
        return new TextLines(ink).line("From " + inWords(before)).line("To   " + inWords(after));
    }

    static ObjectNode document(Placed before, Placed after) {
        ObjectNode root = Json.document();
        write(before, root.putObject("from"));
        write(after, root.putObject("to"));
        return root;
    }

    private static void write(Placed any, ObjectNode node) {
        if (any instanceof PlacedEdition side) {
            write(side.edition(), node);
            if (!side.label().equals(side.edition().id())) {
                node.put("place", side.place());
            }
            return;
        }
        ArrayNode editions = node.put("place", any.place()).putArray("editions");
        for (Edition edition : any.rulebook().editions()) {
            write(edition, editions.addObject())
                    .put("release", any.rulebook().release(edition).label());
        }
    }

    private static ObjectNode write(Edition edition, ObjectNode node) {
        return node.put("regulation", edition.id())
                .put("revision", edition.revision())
                .put("digest", edition.digest());
    }
}
