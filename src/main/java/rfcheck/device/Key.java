package rfcheck.device;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.quantity.Typed;
import rfcheck.quantity.Unit;
import rfcheck.quantity.UnitSpellings;

/**
 * A key as someone typed it, such as {@code power_dbm} or {@code Frequency (MHz)}, taken apart.
 *
 * @param name the accepted key, or the typed one if there is none
 * @param unit the unit that the key carries, or empty
 */
record Key(String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("(.+?)[ _]?[(\\[](.+)[)\\]]");

    static Key of(String typed, List<String> accepted) {
        if (accepted.contains(typed)) {
            return new Key(typed, "");
        }
        Matcher bracketed = BRACKETED.matcher(Typed.plain(typed));
        String words = (bracketed.matches()
                        ? bracketed.group(1) + "_" + bracketed.group(2).strip()
                        : Typed.plain(typed))
                .replaceAll("[ -]", "_");
        for (String name : accepted) {
            if (name.equalsIgnoreCase(words)) {
                return new Key(name, "");
            }
            if (DeviceKeys.FIGURES.contains(name) && words.regionMatches(true, 0, name + "_", 0, name.length() + 1)) {
                String unit = words.substring(name.length() + 1);
                Optional<Unit> found = UnitSpellings.find(unit);
                if (found.isPresent()) {
                    // A capital M or H can change the meaning, so the figure's parser must see it as typed.
                    return new Key(
                            name,
                            unit.matches("(M[WwVv]|mH).*") ? unit : found.get().symbol());
                }
            }
        }
        return new Key(typed, "");
    }

    /** Returns the figure with this key's unit. */
    String figure(String plain) {
        if (unit.isEmpty()) {
            return plain;
        }
        String own = plain.replaceFirst("^[-+\\d. ]+", "");
        Optional<Unit> ownUnit = UnitSpellings.find(own);
        if (ownUnit.isPresent() && !ownUnit.equals(UnitSpellings.find(unit))) {
            throw new IllegalArgumentException(
                    "the key says " + unit + " but the value says " + own + "; keep one unit");
        }
        return Typed.withUnit(plain, unit);
    }
}
