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
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRst;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;
import rfcheck.device.table.grid.StyledText.Style;
import rfcheck.device.table.grid.pdf.SymbolFonts;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/** Reads a workbook's cells as the user sees them, but with numbers at full precision. */
final class WorkbookCells {
    private final Workbook book;
    private final Position origin;
    private final Map<Short, Look> looks = new HashMap<>();
    private final boolean uncalculated;
    private final boolean stale;
    private long runs;

    /** What a cell's style says about its content. */
    private record Look(NumberStyle number, Style text, String font, boolean hides) {}

    WorkbookCells(Workbook book, Position origin) {
        this.book = book;
        this.origin = origin;
        CTCalcPr calculation =
                book instanceof XSSFWorkbook xml ? xml.getCTWorkbook().getCalcPr() : null;
        uncalculated = calculation != null && calculation.getFullCalcOnLoad();
        stale = calculation != null
                && (!calculation.getCalcCompleted()
                        || (STCalcMode.MANUAL.equals(calculation.getCalcMode()) && !calculation.getCalcOnSave()));
    }

    void add(org.apache.poi.ss.usermodel.Cell cell, GridBuilder grid) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        CellType type = formula ? cell.getCachedFormulaResultType() : cell.getCellType();
        if (type == CellType.BLANK) {
            return;
        }
        Look look = look(cell.getCellStyle());
        String stored =
                cell instanceof XSSFCell xml ? Objects.toString(xml.getCTCell().getV(), "") : null;
        boolean noResult = formula && stored != null && lacksResult(stored, type);
        if (type == CellType.STRING && !noResult) {
            grid.add(cell.getColumnIndex(), text(cell.getRichStringCellValue(), look));
            return;
        }
        Cell.Place place = grid.place(cell.getColumnIndex());
        Cell read;
        if (noResult) {
            read = fault(
                    "the formula has no stored result; open the workbook in a spreadsheet program, recalculate it and save it",
                    place);
        } else if (stored != null && stored.isBlank()) {
            read = Cell.of(Cell.Kind.TEXT, "", place);
        } else if (type == CellType.ERROR) {
            String error = stored != null
                    ? stored
                    : FormulaError.forInt(cell.getErrorCellValue()).getString();
            read = error.startsWith("#")
                    ? fault("the cell holds the error " + error + "; correct its formula", place)
                    : NumberStyle.date(place);
        } else if (type == CellType.BOOLEAN) {
            read = Cell.of(Cell.Kind.TEXT, Boolean.toString(cell.getBooleanCellValue()), place);
        } else {
            Limits.FIGURE_LENGTH.check(stored == null ? 0 : stored.length(), origin);
            read = look.number().cell(cell.getNumericCellValue(), place);
        }
        grid.add(look.hides() ? read.asHidden() : read, look.text() == Style.STRUCK && !read.isBlank());
    }

    /**
     * Tells whether a formula's stored result is missing or out of date. A script that writes formulas stores zero or
     * nothing, and asks Excel to calculate when it opens the file.
     */
    private boolean lacksResult(String stored, CellType type) {
        return stale || (stored.isBlank() && type != CellType.STRING) || (uncalculated && stored.matches("0?(\\.0)?"));
    }

    /**
     * Returns what a style says about a cell's content. Workbooks written by scripts may have no styles or no fonts.
     */
    private Look look(@Nullable CellStyle style) {
        if (style == null) {
            return new Look(new NumberStyle(0, ""), Style.PLAIN, "", false);
        }
        return looks.computeIfAbsent(style.getIndex(), unused -> {
            boolean hasFont = !(style instanceof XSSFCellStyle xml)
                    || (xml.getCoreXf().isSetFontId() && xml.getFontIndex() < book.getNumberOfFonts());
            String format = Objects.toString(style.getDataFormatString(), "");
            Font font = hasFont ? book.getFontAt(style.getFontIndex()) : null;
            return new Look(
                    new NumberStyle(style.getDataFormat(), format),
                    font == null ? Style.PLAIN : style(font),
                    font == null ? "" : font.getFontName(),
                    format.matches(";;+"));
        });
    }

    private StyledText text(RichTextString rich, Look look) {
        int count = rich.numFormattingRuns();
        // Many cells can share one text, so its runs count toward the limit each time they are read.
        Limits.CELLS.check(runs += count, origin);
        StyledText text = new StyledText();
        if (count == 0) {
            return add(text, Objects.toString(rich.getString(), ""), null, look);
        }
        if (rich instanceof XSSFRichTextString xml) {
            add(text, decoded(xml.getCTRst().getT()), null, look);
            for (int i = 0; i < count; i++) {
                add(text, decoded(xml.getCTRst().getRArray(i).getT()), xml.getFontOfFormattingRun(i), look);
            }
            return text;
        }
        String whole = rich.getString();
        int start = 0;
        Font font = null;
        for (int i = 0; i < count; i++) {
            int end = Math.min(rich.getIndexOfFormattingRun(i), whole.length());
            add(text, whole.substring(start, end), font, look);
            start = end;
            font = book.getFontAt(((HSSFRichTextString) rich).getFontOfFormattingRun(i));
        }
        return add(text, whole.substring(start), font, look);
    }

    /** Adds a run in its own font, or in the cell's font if it has none. */
    private static StyledText add(StyledText text, String run, @Nullable Font font, Look look) {
        return font == null
                ? text.add(SymbolFonts.typed(look.font(), run), look.text())
                : text.add(SymbolFonts.typed(font.getFontName(), run), style(font));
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
