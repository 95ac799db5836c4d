package rfcheck.report.exhibit.pdf;

import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.PageBox;
import java.util.List;
import java.util.OptionalInt;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.html.KeptTogether;

/** A plot cannot be split, but the table before it can: where the plot leaves a page part empty, it may go first. */
final class PlotPlacement {
    /** In pages, as are the other lengths. */
    private static final double TOLERABLE_GAP = 0.15;

    private static final double TITLE = 0.05;
    /** A longer exhibit takes too long to lay out again, and one gap matters little in it. */
    private static final int MOST_PAGES = 12;

    private PlotPlacement() {}

    /** Returns the index of the first block after {@code settled} that is a plot and better placed before its table. */
    static OptionalInt toAdvance(List<Content> contents, PdfBoxRenderer laidOut, int settled) {
        List<PageBox> pages = laidOut.getRootBox().getLayer().getPages();
        if (pages.size() > MOST_PAGES) {
            return OptionalInt.empty();
        }
        double page = pages.get(0).getBottom() - pages.get(0).getTop();
        List<KeptTogether> runs = KeptTogether.of(contents);
        for (int i = 1; i < runs.size(); i++) {
            int index = runs.get(i).last();
            if (index > settled
                    && contents.get(index) instanceof Content.Plot
                    && contents.get(index - 1) instanceof Content.Tabular before
                    && !before.isShort()) {
                Box plot = laidOut.getSharedContext().getBoxById(runs.get(i).anchor());
                Box table =
                        laidOut.getSharedContext().getBoxById(runs.get(i - 1).anchor());
                double gap = (plot.getAbsY() - table.getAbsY() - table.getHeight()) / page;
                double room = 1 - table.getAbsY() / page % 1;
                if (gap > TOLERABLE_GAP && (plot.getHeight() / page + TITLE < room || room < gap)) {
                    return OptionalInt.of(index);
                }
            }
        }
        return OptionalInt.empty();
    }
}
