package rfcheck.device.table.meaning;

import java.util.Optional;
import java.util.regex.Pattern;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.source.cache.Memo;

/**
 * Recognises the words that labs use for a body part and for a tier of exposure. The looser limb and occupational
 * limits apply only if the cell says nothing else: "right hand side" does not mean a limb, and "radio controlled" does
 * not mean controlled exposure.
 */
public final class BodyWords {
    private static final Memo<Boolean> IMPLANT = new Memo<>(WordFile.COLUMNS.words("implant")::foundIn);
    private static final Words HEAD = WordFile.COLUMNS.words("head");
    private static final Words TRUNK = WordFile.COLUMNS.words("trunk");
    private static final Words LIMB = WordFile.COLUMNS.words("limb");
    private static final Words BESIDE_LIMB = WordFile.COLUMNS.words("beside_limb");
    private static final Words GENERAL = WordFile.COLUMNS.words("general");
    private static final Words OCCUPATIONAL = WordFile.COLUMNS.words("occupational");
    private static final Words BESIDE_OCCUPATIONAL = WordFile.COLUMNS.words("beside_occupational");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");

    private BodyWords() {}

    /** Returns a device file's word for the body part. Where several are named, the limb's wider limits do not apply. */
    public static Optional<String> body(String text) {
        if (namesImplant(text)) {
            return Optional.of("implant");
        } else if (TRUNK.foundIn(text)) {
            return Optional.of("trunk");
        } else if (HEAD.foundIn(text)) {
            return Optional.of("head");
        } else if (LIMB.foundIn(text)) {
            return Optional.of(saysOnly(text, LIMB, BESIDE_LIMB) ? "limb" : "trunk");
        }
        return Optional.empty();
    }

    /** Tells whether a cell names a body part clearly enough to identify its column without the heading. */
    static boolean isBodyPart(String text) {
        return saysOnly(text, LIMB, BESIDE_LIMB)
                || body(LIMB.matcher(text).replaceAll("")).isPresent();
    }

    /** Tells whether a cell selects the looser limits for a limb or for occupational exposure. */
    public static boolean widensLimits(String text) {
        return body(text).equals(Optional.of("limb")) || tier(text).equals(Optional.of("occupational"));
    }

    public static boolean namesImplant(String text) {
        return IMPLANT.of(text);
    }

    /** Returns a device file's word for the tier in a cell. */
    public static Optional<String> tier(String text) {
        return tierAmongWords(text).map(tier -> isOccupational(text) ? tier : "general");
    }

    /** Tells whether a cell names an exposure tier clearly enough to identify its column without the heading. */
    static boolean isTier(String text) {
        return GENERAL.foundIn(text) || isOccupational(text);
    }

    static Optional<String> tierAmongWords(String heading) {
        if (GENERAL.foundIn(heading)) {
            return Optional.of("general");
        }
        return OCCUPATIONAL.foundIn(heading) ? Optional.of("occupational") : Optional.empty();
    }

    private static boolean isOccupational(String text) {
        return saysOnly(text, OCCUPATIONAL, BESIDE_OCCUPATIONAL);
    }

    private static boolean saysOnly(String text, Words words, Words idle) {
        String rest = words.blankedIn(text);
        return !rest.equals(text) && !LETTER.matcher(idle.blankedIn(rest)).find();
    }
}
