package rfcheck.report.exhibit.word;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ProcessingInstruction;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.document.Exhibit;
import rfcheck.report.exhibit.document.Layout;
import rfcheck.report.exhibit.document.Logo;
import rfcheck.report.exhibit.document.PageSize;
import rfcheck.report.exhibit.document.WritingProgress;
import rfcheck.source.BadInputException;
import rfcheck.source.Problem;

/** Fills a template with an exhibit. Nothing that the template links to is opened. */
public final class WordWriter {
    private static final String LOGO = "logo";
    private static final String LETTERHEAD = "letterhead";
    private static final List<XWPFRelation> OTHER_TEXTS =
            List.of(XWPFRelation.HEADER, XWPFRelation.FOOTER, XWPFRelation.FOOTNOTE, XWPFRelation.ENDNOTE);

    private final WordTemplate template;
    private final DocxFile file;
    private final WordStyles styles;
    private final List<TemplateField> fields = new ArrayList<>();

    private WordWriter(WordTemplate template, @Nullable PageSize paper) throws IOException, InvalidFormatException {

        this.template = template;
        file = new DocxFile(template);
        styles = new WordStyles(file);
        PageSetup.complete(file, styles, paper);
        fields.addAll(TemplateField.cutFrom(file.main(), template, 0));
        for (XWPFRelation kind : OTHER_TEXTS) {
            for (DocxFile.XmlPart part : file.related(kind)) {
                fields.addAll(TemplateField.cutFrom(part, template, fields.size()));
            }
        }
    }

    /**
     * Returns a .docx file.
     *
     * @param exhibits makes the exhibit for the sections that the template places
     * @param template null for the starter template
     * @param paper null for the template's
     */
    public static byte[] write(
            Function<Layout, Exhibit> exhibits,
            @Nullable WordTemplate template,
            @Nullable PageSize paper,
            WritingProgress progress)
            throws IOException {
        WordTemplate used = template != null ? template : StarterTemplate.bare();
        WordWriter writer;
        try {
            writer = new WordWriter(used, paper);
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (IOException | InvalidFormatException | RuntimeException unreadable) {
            // POI reports a damaged package by exceptions of many kinds.
            throw used.damaged();
        }
        Exhibit exhibit = exhibits.apply(Placements.layout(writer.fields));
        writer.refuseUnknownFields(exhibit);
        return writer.fill(exhibit, progress);
    }

    private void refuseUnknownFields(Exhibit exhibit) {
        Set<String> faults = new LinkedHashSet<>();
        Set<String> unknown = new LinkedHashSet<>();
        Set<String> placed = new HashSet<>();
        for (TemplateField field : fields) {
            String name = field.name();
            boolean inBody = field.part().equals(file.main());
            if (!field.written().endsWith("}}")) {
                faults.add("'" + field.written().strip() + "' is not closed by }}");
            } else if (!Placements.MARKERS.contains(name)) {
                if (!exhibit.fields().containsKey(name) && !name.equals(LOGO) && !name.equals(LETTERHEAD)) {
                    unknown.add(field.written() + (inBody ? "" : " (in " + place(field) + ")"));
                }
            } else if (!inBody) {
                faults.add(field.written() + " places a section, so it cannot be used in " + place(field));
            } else if (!placed.add(name)) {
                faults.add(field.written() + " appears twice; a section can be placed once");
            }
        }
        if (!unknown.isEmpty()) {
            faults.add("unknown field " + unknown.stream().limit(5).collect(Collectors.joining(", "))
                    + "; the fields are " + String.join(", ", exhibit.fields().keySet()) + ", " + LOGO + " and "
                    + LETTERHEAD + "; the sections are " + String.join(", ", Placements.MARKERS));
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults.stream()
                    .limit(10)
                    .map(fault -> new Problem(template.file(), fault))
                    .toList());
        }
    }

    private static String place(TemplateField field) {
        Element root = field.part().root();
        return WordXml.is(root, "hdr") ? "a header" : WordXml.is(root, "ftr") ? "a footer" : "a note";
    }

    private byte[] fill(Exhibit exhibit, WritingProgress progress) throws IOException {
        file.describe(
                exhibit.title() + ": " + exhibit.product(), exhibit.letterhead().name());
        List<TemplateField> markers = markers();
        Map<TemplateField, List<Content>> placed = Placements.of(markers, exhibit, styles);
        List<Content.Title> titles =
                Exhibit.titlesIn(placed.values().stream().flatMap(List::stream).toList());
        boolean whole = placed.entrySet().stream()
                .allMatch(marker -> marker.getKey().name().equals(Placements.BODY)
                        || Exhibit.titlesIn(marker.getValue()).isEmpty());
        boolean untitled = fields.stream()
                .noneMatch(field -> field.name().equals("title") && field.part().equals(file.main()));
        WordPictures pictures = new WordPictures(file);
        WordContent content = new WordContent(exhibit, styles, pictures, titles, whole, progress);
        Logo logo = exhibit.letterhead().logo();
        List<TemplateField> replaced = new ArrayList<>(markers);
        for (TemplateField field : fields) {
            List<Content> contents = placed.get(field);
            if (contents != null) {
                int width = PageSetup.textWidth(file, field.paragraph());
                insertAt(field, out -> {
                    out.write(untitled && field.name().equals(Placements.BODY) ? content.masthead() : "");
                    for (Content piece : contents) {
                        content.write(out, piece, width);
                    }
                });
            } else if (field.name().equals(LETTERHEAD)) {
                int width = PageSetup.textWidth(file, field.paragraph());
                insertAt(field, out -> out.write(content.letterhead(field.part(), width)));
                replaced.add(field);
            } else if (field.name().equals(LOGO) && logo != null) {
                field.fill(file.placeholder(field.part(), out -> out.write(pictures.logo(field.part(), logo))));
            } else {
                field.fill(exhibit.fields().getOrDefault(field.name(), ""));
            }
        }
        content.list(Placements.headings(file.body(), placed, styles));
        replaced.forEach(this::removeIfEmpty);
        return file.save();
    }

    /** Returns the section markers. A template with none, such as a bare letterhead, gets a body marker at its end. */
    private List<TemplateField> markers() {
        if (fields.stream().noneMatch(field -> Placements.MARKERS.contains(field.name()))) {
            Element body = file.body();
            Element last = WordXml.create(body, "p");
            body.insertBefore(last, WordXml.child(body, "sectPr").orElseThrow());
            fields.add(new TemplateField("", Placements.BODY, file.main(), last, last, true));
        }
        return fields.stream()
                .filter(field -> Placements.MARKERS.contains(field.name()))
                .toList();
    }

    private void insertAt(TemplateField marker, DocxFile.Insertion insertion) {
        Element paragraph = marker.paragraph();
        // Insert before a paragraph that ends a template section, so that it stays last in that section.
        boolean before = marker.leading() || !WordXml.all(paragraph, "sectPr").isEmpty();
        Node next = before ? paragraph : paragraph.getNextSibling();
        while (next instanceof ProcessingInstruction) {
            next = next.getNextSibling();
        }
        paragraph.getParentNode().insertBefore(file.placeholder(marker.part(), insertion), next);
    }

    /** Removes a marker's empty paragraph, but only directly in the body: a cell or a header must keep a paragraph. */
    private void removeIfEmpty(TemplateField marker) {
        if (WordXml.is(marker.paragraph().getParentNode(), "body") && marker.standsAlone()) {
            file.body().removeChild(marker.paragraph());
        }
    }
}
