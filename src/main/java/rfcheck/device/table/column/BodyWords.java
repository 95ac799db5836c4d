package rfcheck.device.table.column;

import java.util.Optional;
import java.util.regex.Pattern;

/** The words that labs use for a body part and for a tier of exposure. */
public final class BodyWords {
    private static final Pattern IMPLANT = Pattern.compile("(?i)(?<!not |non-|no )(?<!not an )implant");
    private static final Pattern HEAD = Pattern.compile("(?i)\\b(head|ear|cheek)\\b");
    private static final Pattern TRUNK = Pattern.compile("(?i)\\b(trunk|body|torso|hotspot|lap)\\b");
    private static final Pattern LIMB =
            Pattern.compile("(?i)\\b(limbs?|extremit(y|ies)|hands?|wrists?|ankles?|foot|feet)\\b(?![ -]held)");
    private static final Pattern GENERAL =
            Pattern.compile("(?i)\\b(general|public|(un|non|not)[ -]?(controlled|occupational))\\b");
    private static final Pattern OCCUPATIONAL = Pattern.compile("(?i)\\b(occupational|controlled)\\b");

    private BodyWords() {}

    /** Returns a device file's word for the body part. Where several are named, the limb's wider limits do not apply. */
    public static Optional<String> body(String text) {
        if (namesImplant(text)) {
            return Optional.of("implant");
        } else if (TRUNK.matcher(text).find()) {
            return Optional.of("trunk");
        } else if (HEAD.matcher(text).find()) {
            return Optional.of("head");
        }
        return LIMB.matcher(text).find() ? Optional.of("limb") : Optional.empty();
    }

    public static boolean namesImplant(String text) {
        return IMPLANT.matcher(text).find();
    }

    public static Optional<String> tier(String text) {
        if (GENERAL.matcher(text).find()) {
            return Optional.of("general");
        }
        return OCCUPATIONAL.matcher(text).find() ? Optional.of("occupational") : Optional.empty();
    }
}
