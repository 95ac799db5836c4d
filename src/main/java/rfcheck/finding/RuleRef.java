package rfcheck.finding;

import rfcheck.source.Position;

/** A DRL rule and where it starts. */
public record RuleRef(String name, Position position) {
    public Step step() {
        return Step.at(position, "rule \"" + name + "\"");
    }
}
