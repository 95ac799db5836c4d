package rfcheck.device.table.layout;

import java.util.List;
import java.util.stream.Collectors;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;

/** Recognises the labels that mark a row as the total of other rows. */
public final class TotalLabels {
    private static final Words TOTAL = WordFile.DOCUMENT.words("total");
    private static final int LONGEST = 100;

    private TotalLabels() {}

    public static boolean areIn(List<Cell> cells) {
        List<String> words = cells.stream()
                .filter(cell -> !cell.isFigure() && cell.text().length() <= LONGEST)
                .map(Cell::text)
                .toList();
        // A scanned table may cut the word in two, as in "Combine | d".
        return words.stream().anyMatch(TOTAL::foundIn)
                || words.stream()
                        .map(HeadingText::squash)
                        .collect(Collectors.joining())
                        .equals("combined");
    }
}
