package rfcheck.device.table.grid.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text of a paragraph or table cell. For a cell, also the rows it covers and its left and right borders.
 *
 * @param row its first row within its block, from 0
 */
public record Passage(int row, int rows, double left, double right, List<TextLine> lines) {
    /** The sum of Microsoft Word's left and right cell margins, plus a small allowance, in points. */
    private static final double CELL_MARGINS = 12;

    private static final Pattern BROKEN_NUMBER = Pattern.compile("(?=.{4})-?\\d*\\.\\d*\n\\d\\d?|-?\\d{3,}\n\\.\\d+");
    private static final Pattern LAST_LETTERS = Pattern.compile("(?:\\p{Ll}{1,3}|\\p{L}?\\))(?: .*)?");

    Passage inRows(int first, int count, List<TextLine> text) {
        return new Passage(first, count, left, right, text);
    }

    String text() {
        return lines.stream().map(TextLine::text).collect(Collectors.joining(" "));
    }

    /**
     * Returns the words, rejoining any word that a narrow cell split across lines.
     *
     * @param spacesAreDrawn whether the file draws a space where a line wraps, so that a line without one ends in
     * mid-word
     */
    List<Word> words(boolean isRuledCell, boolean spacesAreDrawn) {
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            TextLine line = lines.get(i);
            String gap = isRuledCell ? "\n" : " ";
            if (i == 0) {
                gap = "";
            } else if (!lines.get(i - 1).endsWithSpace()) {
                TextLine above = lines.get(i - 1);
                boolean hyphen =
                        above.text().matches(".*\\S[-–]") && !line.text().startsWith("-");
                gap = hyphen || (isRuledCell && isBroken(above, line, spacesAreDrawn)) ? "" : gap;
            }
            words.add(line.words().get(0).after(gap));
            words.addAll(line.words().subList(1, line.words().size()));
        }
        return words;
    }

    private boolean isBroken(TextLine above, TextLine below, boolean spacesAreDrawn) {
        String start = above.text();
        String rest = below.text();
        if (start.contains(" ") || above.box().width() + above.size() < right - left - CELL_MARGINS) {
            return false;
        }
        char last = start.charAt(start.length() - 1);
        if (!Character.isLetter(last) && !Character.isLetter(rest.charAt(0)) && rest.charAt(0) != ')') {
            return BROKEN_NUMBER.matcher(start + "\n" + rest).matches();
        }
        boolean newWord = (Character.isLowerCase(last) && Character.isUpperCase(rest.charAt(0)) && !start.contains("("))
                || Character.isDigit(rest.charAt(0))
                || rest.startsWith("(");
        return !newWord && (spacesAreDrawn || LAST_LETTERS.matcher(rest).matches());
    }
}
