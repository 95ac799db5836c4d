package rfcheck.report.exhibit.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rfcheck.report.layout.PlainTable;

/** Collects an exhibit's contents, and numbers its titles, tables and figures. */
public final class ExhibitBuilder {
    private final Map<SectionName, List<Content>> sections = new EnumMap<>(SectionName.class);
    private final Layout layout;
    private List<Content> open = new ArrayList<>();
    private int section;
    private int subsection;
    private int tables;
    private int figures;

    public ExhibitBuilder() {
        this(Layout.WHOLE);
    }

    public ExhibitBuilder(Layout layout) {
        this.layout = layout;
        for (SectionName name : SectionName.values()) {
            sections.put(name, new ArrayList<>());
        }
    }

    public Map<SectionName, List<Content>> sections() {
        return Collections.unmodifiableMap(sections);
    }

    public Layout layout() {
        return layout;
    }

    public int tables() {
        return tables;
    }

    /** Directs the content that is added next to this section. */
    public ExhibitBuilder in(SectionName name) {
        open = Objects.requireNonNull(sections.get(name));
        return this;
    }

    public void add(Content content) {
        open.add(content);
    }

    public void section(String title) {
        subsection = 0;
        section++;
        add(new Content.Title(1, String.valueOf(section), title));
    }

    public void subsection(String title) {
        subsection++;
        add(new Content.Title(2, section + "." + subsection, title));
    }

    public void unnumbered(String title) {
        add(new Content.Title(2, "", title));
    }

    public void paragraph(String text) {
        styled("", text);
    }

    /** Adds a paragraph that stays on the same page as the content after it. */
    public void lead(String text) {
        styled("lead", text);
    }

    public void styled(String style, String text) {
        add(new Content.Prose(style, "en", text));
    }

    public void bullets(List<String> items) {
        if (!items.isEmpty()) {
            add(new Content.Bullets(items));
        }
    }

    public void table(String caption, TableBuilder table) {
        tables++;
        add(table.numbered(tables, caption));
    }

    public void table(PlainTable plain) {
        table(plain.title(), TableBuilder.of(plain));
    }

    public void figure(String caption, String svg) {
        figures++;
        add(new Content.Plot(svg, figures, caption));
    }
}
