package rfcheck.device.table.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.grid.DocumentGrid.TableCell;
import rfcheck.device.table.grid.StyledText.Style;
import rfcheck.device.table.grid.pdf.Block;
import rfcheck.device.table.grid.pdf.Passage;
import rfcheck.device.table.grid.pdf.PdfDocument;
import rfcheck.device.table.grid.pdf.PdfPage;
import rfcheck.device.table.grid.pdf.Word;
import rfcheck.source.Position;

/**
 * Reads a PDF in the same order as a Word document: repeated page headers and footers once, then each paragraph and
 * table.
 */
public final class PdfReader {
    private final PdfDocument document;
    private final DocumentGrid<Printed> grid;
    private final List<TableCell<Printed>> cells = new ArrayList<>();
    private @Nullable Block tableStart;
    private int tableRows;

    /** The words of a cell or paragraph, each with its box on the page. */
    public record Printed(PdfPage page, List<Word> words) {}

    private PdfReader(PdfDocument document, DocumentGrid<Printed> grid) {
        this.document = document;
        this.grid = grid;
    }

    /** Reads the file, and tells {@code placed} where each cell and paragraph is printed. */
    public static OfficeFile read(byte[] content, Position origin, BiConsumer<Cell.Place, Printed> placed)
            throws IOException {
        PdfReader reader = new PdfReader(PdfDocument.read(content, origin), new DocumentGrid<>(origin, placed));
        reader.runningHeads();
        reader.document.pages().forEach(reader::page);
        reader.endTable();
        return reader.grid.file();
    }

    private void runningHeads() {
        Set<String> seen = new HashSet<>();
        for (PdfPage page : document.pages()) {
            for (Block block : page.blocks()) {
                if (document.runningText(page, block).filter(seen::add).isPresent()) {
                    add(page, block);
                    endTable();
                }
            }
        }
    }

    private void page(PdfPage page) {
        page.unopened().forEach(what -> grid.unopened(page.number(), what));
        boolean atTop = true;
        for (Block block : page.blocks()) {
            if (document.runningText(page, block).isPresent()) {
                continue;
            }
            Optional<List<Passage>> rest = atTop && tableStart != null && block.isTable()
                    ? PdfDocument.continuation(tableStart, block)
                    : Optional.empty();
            if (rest.isPresent()) {
                addCells(page, block, rest.get());
            } else {
                add(page, block);
            }
            atTop &= block.kind() == Block.Kind.ASIDE;
        }
    }

    private void add(PdfPage page, Block block) {
        if (block.kind() != Block.Kind.ASIDE) {
            endTable();
        }
        if (block.isTable()) {
            tableStart = block;
            addCells(page, block, block.passages());
        } else {
            List<Word> words = document.words(block, block.passages().get(0));
            grid.paragraph(page.number(), text(words), new Printed(page, words));
        }
    }

    private void addCells(PdfPage page, Block block, List<Passage> passages) {
        int above = tableRows;
        for (Passage cell : passages) {
            List<Word> words = document.words(block, cell);
            tableRows = Math.max(tableRows, above + cell.row() + cell.rows());
            cells.add(new TableCell<>(
                    page.number(),
                    above + cell.row(),
                    cell.rows(),
                    cell.left(),
                    cell.right(),
                    text(words),
                    new Printed(page, words)));
        }
    }

    private void endTable() {
        if (!cells.isEmpty()) {
            grid.table(cells);
        }
        cells.clear();
        tableStart = null;
        tableRows = 0;
    }

    private static StyledText text(List<Word> words) {
        StyledText text = new StyledText();
        for (Word word : words) {
            text.add(word.before(), Style.PLAIN)
                    .add(word.text(), word.rise() > 0 ? Style.RAISED : word.rise() < 0 ? Style.LOWERED : Style.PLAIN);
            if (word.hidden()) {
                text.hide();
            }
        }
        return text;
    }
}
