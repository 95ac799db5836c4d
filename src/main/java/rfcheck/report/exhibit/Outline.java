package rfcheck.report.exhibit;

import java.util.ArrayList;
import java.util.List;
import rfcheck.report.exhibit.Layout.Block;

/** Collects an exhibit's blocks, and numbers its sections, tables and figures. */
final class Outline {
    private final List<Block> blocks = new ArrayList<>();
    private int section;
    private int subsection;
    private int tables;
    private int figures;

    List<Block> blocks() {
        return List.copyOf(blocks);
    }

    void add(Block block) {
        blocks.add(block);
    }

    void section(String title) {
        subsection = 0;
        section++;
        add(new Layout.Title(1, String.valueOf(section), title));
    }

    void subsection(String title) {
        subsection++;
        add(new Layout.Title(2, section + "." + subsection, title));
    }

    void unnumbered(String title) {
        add(new Layout.Title(2, "", title));
    }

    void paragraph(String text) {
        styled("", text);
    }

    /** Adds a paragraph that stays on the page of what follows it. */
    void lead(String text) {
        styled("lead", text);
    }

    void styled(String style, String text) {
        add(new Layout.Prose(style, "en", text));
    }

    void bullets(List<String> items) {
        if (!items.isEmpty()) {
            add(new Layout.Bullets(items));
        }
    }

    void table(String caption, TableBuilder table) {
        tables++;
        add(table.build("", "Table " + tables + ". " + caption));
    }

    void figure(String caption, String svg) {
        figures++;
        add(new Layout.Plot(svg, "Figure " + figures + ". " + caption));
    }
}
