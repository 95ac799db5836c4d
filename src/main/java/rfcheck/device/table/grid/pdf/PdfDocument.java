package rfcheck.device.table.grid.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/**
 * The pages of a PDF, and what spans pages: repeated headers and footers, and tables that continue on the next page.
 */
public final class PdfDocument {
    private static final Pattern PAGE_NUMBER =
            Pattern.compile("(?i)\\bpage\\W{0,4}(?:no\\W{0,4})?\\d+|\\d+ ?(?:of|/) ?\\d+\\b|^\\W*\\d+\\W*$|第 ?\\d+ ?页");

    /**
     * The fraction of a page's height, at the top and at the bottom, that is searched for repeated headers and
     * footers.
     */
    private static final double MARGIN = 0.17;

    private final List<PdfPage> pages = new ArrayList<>();
    private final Map<String, Integer> pagesWithText = new HashMap<>();
    private final Map<Long, Integer> pagesOfHeight = new HashMap<>();
    private boolean spacesAreDrawn;
    private long cells;

    private PdfDocument() {}

    /** Reads every page. Refuses a file that has a password, has no text or exceeds a limit. */
    public static PdfDocument read(byte[] content, Position origin) throws IOException {
        PdfDocument read = new PdfDocument();
        try (PDDocument document = new BoundedParser(content, origin).parse()) {
            int count = document.getNumberOfPages();
            Limits.PAGES.check(count, origin);
            PageScanner scanner = new PageScanner(origin);
            for (PDPage page : document.getPages()) {
                Limits.PAGES.check(read.pages.size() + 1L, origin);
                read.add(PdfPage.of(
                        read.pages.size() + 1,
                        scanner.scan(page),
                        places -> Limits.CELLS.check(read.cells += places, origin)));
                PageProgress.reached(read.pages.size(), count);
            }
            if (read.pages.size() != count || count == 0) {
                throw new IOException("pages are missing");
            }
            PDDocumentNameDictionary names = document.getDocumentCatalog().getNames();
            if (names != null && names.getEmbeddedFiles() != null) {
                read.pages.get(0).unopened().add("an attached file");
            }
        } catch (InvalidPasswordException e) {
            throw new BadInputException(origin, "has a password; save a copy without one");
        }
        if (read.pages.stream().allMatch(page -> page.blocks().isEmpty())) {
            throw new BadInputException(
                    origin,
                    "has only pictures and no text, so it is probably a scan; ask for the original, or type its table into a .csv");
        }
        return read;
    }

    private void add(PdfPage page) {
        pages.add(page);
        pagesOfHeight.merge(height(page), 1, Integer::sum);
        Set<String> texts = new HashSet<>();
        for (Block block : page.blocks()) {
            marginText(page, block).ifPresent(texts::add);
            spacesAreDrawn |= block.passages().stream()
                    .anyMatch(passage -> passage.lines().stream().anyMatch(TextLine::endsWithSpace));
        }
        texts.forEach(text -> pagesWithText.merge(text, 1, Integer::sum));
    }

    public List<PdfPage> pages() {
        return pages;
    }

    public List<Word> words(Block block, Passage passage) {
        return passage.words(block.kind() == Block.Kind.RULED_TABLE, spacesAreDrawn);
    }

    /** Returns a block's text without the page number if the block is repeated on many pages; otherwise empty. */
    public Optional<String> runningText(PdfPage page, Block block) {
        int least = Math.max(2, (pagesOfHeight.getOrDefault(height(page), 0) + 2) / 3);
        return marginText(page, block)
                .filter(text -> pagesWithText.getOrDefault(text, 0) >= least)
                .map(text -> text.substring(text.indexOf(' ') + 1));
    }

    private static long height(PdfPage page) {
        return Math.round(page.box().height() / 10);
    }

    private static Optional<String> marginText(PdfPage page, Block block) {
        double margin = MARGIN * page.box().height();
        boolean head = block.box().bottom() < page.box().top() + margin;
        boolean foot = block.box().top() > page.box().bottom() - margin;
        if (!head && !foot && block.kind() != Block.Kind.ASIDE) {
            return Optional.empty();
        }
        // A table with several figures is results, not a page header, even if several pages begin with the same rows.
        if (block.isTable()
                && block.passages().stream()
                                .flatMap(cell -> cell.lines().stream())
                                .filter(TextLine::isNumber)
                                .count()
                        > 1) {
            return Optional.empty();
        }
        return Optional.of(height(page)
                + (head ? "head " : "foot ")
                + PAGE_NUMBER.matcher(block.text()).replaceAll("").replace(" ", ""));
    }

    /**
     * Returns the cells of {@code next}, a table at the top of a page, if it continues the table that began with
     * {@code first}; otherwise empty. The cells are aligned to the borders of {@code first}, and repeated headings are
     * left out.
     */
    public static Optional<List<Passage>> continuation(Block first, Block next) {
        List<Double> borders = first.borders();
        List<Double> own = next.borders();
        int repeated = 0;
        while (repeated < 10
                && !rowText(next, repeated).isEmpty()
                && isHeading(next, repeated)
                && rowText(next, repeated).equals(rowText(first, repeated))) {
            repeated++;
        }
        double shift = borders.get(0) - own.get(0);
        boolean sameCount = borders.size() == own.size();
        Map<Double, Double> moved = new HashMap<>();
        for (int i = 0; i < own.size(); i++) {
            double at = own.get(i) + shift;
            Optional<Double> same = sameCount && (repeated > 0 || next.kind() == Block.Kind.OPEN_TABLE)
                    ? Optional.of(borders.get(i))
                    : borders.stream()
                            .filter(border -> Math.abs(border - at) <= Rulings.NEAR)
                            .findFirst();
            moved.put(own.get(i), same.orElse(at));
        }
        int skipped = repeated;
        boolean hasOwnHeadings = repeated == 0
                && rowText(next, 0).size() > own.size() / 2
                && isHeading(next, 0)
                && !isHeading(next, 1)
                && !rowText(next, 1).isEmpty()
                && IntStream.range(1, 4).anyMatch(row -> !isHeading(first, row));
        if (first.kind() != next.kind()
                || hasOwnHeadings
                || moved.values().stream().filter(borders::contains).distinct().count()
                        < Math.min(borders.size(), own.size())
                || (!sameCount && next.kind() == Block.Kind.OPEN_TABLE)
                || Math.abs(first.box().width() - next.box().width()) > 2 * Rulings.NEAR) {
            return Optional.empty();
        }
        return Optional.of(next.passages().stream()
                .filter(cell -> cell.row() + cell.rows() > skipped)
                .map(cell -> new Passage(
                        Math.max(0, cell.row() - skipped),
                        cell.rows() - Math.max(0, skipped - cell.row()),
                        moved.getOrDefault(cell.left(), 0.0),
                        moved.getOrDefault(cell.right(), 0.0),
                        cell.lines()))
                .toList());
    }

    private static List<String> rowText(Block table, int row) {
        return table.passages().stream()
                .filter(cell -> cell.row() == row && !cell.lines().isEmpty())
                .map(Passage::text)
                .toList();
    }

    private static boolean isHeading(Block table, int row) {
        return rowText(table, row).stream().noneMatch(text -> text.matches("[-+<]?[\\d.,]+ ?[%\\p{L}]{0,3}"));
    }
}
