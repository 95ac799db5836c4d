package rfcheck.rulebook.read;

import java.util.Map;
import rfcheck.rulebook.Provision;
import rfcheck.source.Node;

/**
 * A provision with the keys that gave it, from which an edition that amends it starts.
 *
 * @param section {@code tables}, {@code constants} or {@code statements}
 * @param keys its keys, inherited ones included; a table's {@code rows} match its rows one for one
 * @param amendments for each file that amended a part of it, where those numbers come from
 */
record Written(Provision provision, String section, Node.Mapping keys, Map<String, Attribution> amendments) {
    String id() {
        return provision.heading().id();
    }
}
