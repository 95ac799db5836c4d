package rfcheck.report.exhibit.document;

import java.util.List;

/** A row of a table; {@code style} is its CSS class. */
public record TableLine(String style, List<TableCell> cells) {}
