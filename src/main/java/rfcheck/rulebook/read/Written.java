package rfcheck.rulebook.read;

import java.util.Map;
import rfcheck.rulebook.Provision;
import rfcheck.source.Node;

/**
 * A provision with the YAML keys that it was read from. An amendment is applied to those keys.
 *
 * @param section {@code tables}, {@code constants} or {@code statements}
 * @param keys its keys, including inherited keys; the items of {@code rows} match the table's rows by index
 * @param amendments for each file that amended a part of it, where those numbers come from
 */
record Written(Provision provision, String section, Node.Mapping keys, Map<String, Attribution> amendments) {
    String id() {
        return provision.id();
    }
}
