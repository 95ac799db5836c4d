package rfcheck.source;

import java.util.Locale;

/** The bounds that keep reading quick and small, whatever a file holds. Real files stay far inside each. */
public enum Limits {
    TRANSMITTERS(10_000, "transmitters in a device"),
    SETS(50_000, "sets in a device"),
    MEMBERS(200_000, "members in all sets together"),
    EDITIONS(1_000, "editions under 'regulations'"),
    QUESTIONS(10_000, "questions"),
    POSITIONS(200, "positions"),
    PLACEMENTS(50_000, "transmitters times positions"),
    ATTRIBUTES(50, "attributes"),
    OTHER_DISTANCES(10, "other distances"),
    VALUES(500_000, "values in a file"),
    KEYS(1_000, "keys in one mapping"),
    VALUE_LENGTH(10_000, "characters in one key, value or cell"),
    NAME_LENGTH(500, "characters in an id or name"),
    FIGURE_LENGTH(200, "characters in a figure"),
    ROWS(200_000, "rows, empty ones included"),
    COLUMNS(16_384, "columns, empty ones included"),
    CELLS(2_000_000, "cells, empty ones included"),
    WRITTEN_CELLS(500_000, "cells that are not empty"),
    HEADINGS(500, "columns in use under one header"),
    HEADERS(1_000, "headers in a file"),
    PHRASES(50_000, "different texts that may be headings"),
    PARTS(2_000, "parts in a workbook"),
    ELEMENTS(1_500_000, "elements of XML that hold cells or text"),
    SHEETS(250, "sheets in a workbook"),
    PAGES(2_000, "pages in a PDF"),
    GLYPHS(4_000_000, "characters in a PDF"),
    PAGE_GLYPHS(100_000, "characters on a page"),
    DRAWING_STEPS(40_000_000, "drawing instructions in a PDF"),
    PATH_LENGTH(500_000, "lines in one shape"),
    SAVED_STATES(1_000, "levels of nesting on a page"),
    STREAM_BYTES(40_000_000, "bytes in one unpacked page or font"),
    UNPACKED_BYTES(500_000_000, "bytes in all unpacked pages and fonts"),
    /** Unused, since formulas are not parsed. Kept because it is part of a released API. */
    ARRAY_FORMULAS(5_000, "array formulas in a sheet");

    private final int most;
    private final String what;

    Limits(int most, String what) {
        this.most = most;
        this.what = what;
    }

    public int most() {
        return most;
    }

    /** Refuses a count that is past this limit. */
    public void check(long count, Position position) {
        if (count > most) {
            throw new BadInputException(position, refusal());
        }
    }

    public String refusal() {
        return String.format(Locale.ROOT, "more than the limit of %,d %s", most, what);
    }
}
