package rfcheck.device.table.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRst;
import rfcheck.device.table.grid.StyledText.Style;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/** Takes a workbook's cells for what their user sees in them, at full precision. */
final class WorkbookCells {
    private final Workbook book;
    private final Position origin;
    private final Map<Short, Look> looks = new HashMap<>();
    private long runs;

    /** What a cell's style says about its content. */
    private record Look(NumberStyle number, Style text) {}

    WorkbookCells(Workbook book, Position origin) {
        this.book = book;
        this.origin = origin;
    }

    void add(org.apache.poi.ss.usermodel.Cell cell, GridBuilder grid) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        CellType type = formula ? cell.getCachedFormulaResultType() : cell.getCellType();
        if (type == CellType.BLANK) {
            return;
        }
        Look look = look(cell.getCellStyle());
        if (type == CellType.STRING) {
            grid.add(cell.getColumnIndex(), text(cell.getRichStringCellValue(), look.text()));
            return;
        }
        Cell.Place place = grid.place(cell.getColumnIndex());
        String stored =
                cell instanceof XSSFCell xml ? Objects.toString(xml.getCTCell().getV(), "") : null;
        Cell read;
        if (stored != null && stored.isBlank()) {
            read = formula
                    ? fault(
                            "the formula has no stored result; open the workbook in a spreadsheet program and save it",
                            place)
                    : Cell.of(Cell.Kind.TEXT, "", place);
        } else if (type == CellType.ERROR) {
            String error = stored != null
                    ? stored
                    : FormulaError.forInt(cell.getErrorCellValue()).getString();
            read = error.startsWith("#")
                    ? fault("the cell holds the error " + error + "; mend its formula", place)
                    : NumberStyle.date(place);
        } else if (type == CellType.BOOLEAN) {
            read = Cell.of(Cell.Kind.TEXT, Boolean.toString(cell.getBooleanCellValue()), place);
        } else {
            Limits.FIGURE_LENGTH.check(stored == null ? 0 : stored.length(), origin);
            read = look.number().cell(cell.getNumericCellValue(), place);
        }
        grid.add(read, look.text() == Style.STRUCK && !read.isBlank());
    }

    /** Workbooks that scripts write may have no styles, or no fonts. */
    private Look look(@Nullable CellStyle style) {
        if (style == null) {
            return new Look(new NumberStyle(0, ""), Style.PLAIN);
        }
        return looks.computeIfAbsent(style.getIndex(), unused -> {
            boolean hasFont = !(style instanceof XSSFCellStyle xml)
                    || (xml.getCoreXf().isSetFontId() && xml.getFontIndex() < book.getNumberOfFonts());
            return new Look(
                    new NumberStyle(style.getDataFormat(), Objects.toString(style.getDataFormatString(), "")),
                    hasFont ? style(book.getFontAt(style.getFontIndex())) : Style.PLAIN);
        });
    }

    private StyledText text(RichTextString rich, Style ofCell) {
        int count = rich.numFormattingRuns();
        // Cells share their texts, so the runs are counted each time that they are read.
        Limits.CELLS.check(runs += count, origin);
        StyledText text = new StyledText();
        if (count == 0) {
            return text.add(Objects.toString(rich.getString(), ""), ofCell);
        }
        if (rich instanceof XSSFRichTextString xml) {
            text.add(decoded(xml.getCTRst().getT()), ofCell);
            for (int i = 0; i < count; i++) {
                Font font = xml.getFontOfFormattingRun(i);
                text.add(decoded(xml.getCTRst().getRArray(i).getT()), font == null ? ofCell : style(font));
            }
            return text;
        }
        String whole = rich.getString();
        int start = 0;
        Style style = ofCell;
        for (int i = 0; i < count; i++) {
            int end = Math.min(rich.getIndexOfFormattingRun(i), whole.length());
            text.add(whole.substring(start, end), style);
            start = end;
            style = style(book.getFontAt(((HSSFRichTextString) rich).getFontOfFormattingRun(i)));
        }
        return text.add(whole.substring(start), style);
    }

    /** Undoes escapes such as {@code _x000D_}, which POI does only for a whole text. */
    private static String decoded(@Nullable String run) {
        if (run == null || !run.contains("_x")) {
            return Objects.toString(run, "");
        }
        CTRst alone = CTRst.Factory.newInstance();
        alone.setT(run);
        return new XSSFRichTextString(alone).getString();
    }

    private static Style style(Font font) {
        if (font.getStrikeout()) {
            return Style.STRUCK;
        }
        return switch (font.getTypeOffset()) {
            case Font.SS_SUPER -> Style.RAISED;
            case Font.SS_SUB -> Style.LOWERED;
            default -> Style.PLAIN;
        };
    }

    private static Cell fault(String advice, Cell.Place place) {
        return Cell.of(Cell.Kind.FAULT, advice, place);
    }
}
