package rfcheck.source.wording;

/** Capitals and plurals. */
public final class English {
    private English() {}

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Counts a noun whose plural adds an s, as in "1 file" and "2 files". */
    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    public static String count(long number, String one, String several) {
        return number + " " + (number == 1 ? one : several);
    }
}
