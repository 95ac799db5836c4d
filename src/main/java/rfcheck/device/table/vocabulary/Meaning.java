package rfcheck.device.table.vocabulary;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing that a column may mean.
 *
 * @param unit as it was spelled; empty if the cells carry their own or need none
 */
public record Meaning(ColumnRole role, String unit, Set<Trait> traits, Standing standing) {
    public static final Meaning IGNORED = of(ColumnRole.IGNORE, "");

    /** The meaning "not used", for a column that may be ignored only if the user says so. */
    public static final Meaning ASKED_AWAY = IGNORED.standing(Standing.ASKED);

    /** The unit of a duty that is written as the 8 of 1:8. */
    public static final String ONE_IN = "1:x";

    /** What can cause a meaning to be chosen. */
    public enum Standing {
        /** Chosen if the table's arithmetic supports it, or if it gives the most exposure. */
        OPEN,
        /**
         * Chosen only by the user's answer, since the arithmetic may fit it because of a mistake in the table.
         */
        ASKED,
        /**
         * Chosen only by the table's arithmetic. Otherwise it is too unlikely to show, but a pass must hold under it.
         */
        REMOTE
    }

    public static Meaning of(ColumnRole role) {
        return of(role, "");
    }

    public static Meaning of(ColumnRole role, String unit) {
        return new Meaning(role, unit, Set.of(), Standing.OPEN);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public boolean differsOnlyIn(Set<Trait> some, Meaning other) {
        return role == other.role
                && unit.equals(other.unit)
                && Stream.of(Trait.values()).allMatch(trait -> some.contains(trait) || has(trait) == other.has(trait));
    }

    public Meaning with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Meaning(role, unit, more, standing);
    }

    public Meaning without(Trait trait) {
        Set<Trait> fewer = EnumSet.noneOf(Trait.class);
        fewer.addAll(traits);
        fewer.remove(trait);
        return new Meaning(role, unit, fewer, standing);
    }

    /** Returns the meaning that treats this EIRP or ERP as a printed result instead of an input. */
    public Meaning asPrinted() {
        return of(role == ColumnRole.ERP ? ColumnRole.PRINTED_ERP : ColumnRole.PRINTED_EIRP, unit);
    }

    public Meaning as(ColumnRole other) {
        return new Meaning(other, unit, traits, standing);
    }

    public Meaning in(String otherUnit) {
        return new Meaning(role, otherUnit, traits, standing);
    }

    public Meaning standing(Standing other) {
        return new Meaning(role, unit, traits, other);
    }

    /** Returns the right side of the {@code --column} option that gives a column this meaning. */
    public String option() {
        List<String> words = traits.stream()
                .filter(trait -> trait != Trait.WITH_TOLERANCE)
                .map(Trait::option)
                .collect(Collectors.toList());
        words.add(role.key() + (has(Trait.WITH_TOLERANCE) ? " " + Trait.WITH_TOLERANCE.option() : ""));
        return String.join(" ", words) + (unit.isEmpty() || !role.holdsFigures() ? "" : " (" + unit + ")");
    }

    public String words() {
        if (role.kind() == ColumnRole.Kind.UNUSED) {
            return role == ColumnRole.IGNORE ? "not used" : "a printed result";
        }
        return (role.isPrinted() ? "the printed " : "")
                + role.words()
                + (unit.isEmpty() ? "" : unit.equals("numeric") ? " as a plain ratio" : " in " + unit)
                + traits.stream().map(trait -> ", " + trait.words()).collect(Collectors.joining());
    }
}
