package rfcheck.report.exhibit.word;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.xml.XMLConstants;
import javax.xml.transform.TransformerException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageProperties;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import rfcheck.report.exhibit.document.Typography;

/**
 * A Word file that is being filled. The template's parts are edited as DOM trees. The exhibit's content is inserted as
 * text when the file is saved, since a tree of thousands of table rows would take a gigabyte.
 */
final class DocxFile {
    private static final int DEEPEST = 200;
    private static final String PLACEHOLDER = "rfcheck";
    private static final Pattern PLACEHOLDERS = Pattern.compile("<\\?" + PLACEHOLDER + " ([\\w-]+)\\?>");

    /** One XML file in the package. */
    record XmlPart(PackagePartName name, Element root) {}

    /** WordprocessingML that is written when the file is saved. */
    interface Insertion {
        void write(Writer out) throws IOException;
    }

    private final WordTemplate template;
    private final OPCPackage container;
    private final PackageProperties properties;
    private final Map<PackagePartName, XmlPart> parts = new LinkedHashMap<>();
    private final Map<String, Insertion> insertions = new HashMap<>();
    private final XmlPart main;
    private long xmlRead;

    DocxFile(WordTemplate template) throws IOException, InvalidFormatException {
        this.template = template;
        container = OPCPackage.open(template.open());
        properties = container.getPackageProperties();
        if (!container
                .getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT)
                .isEmpty()) {
            throw template.refusal("the template is a Strict Open XML document; save it as an ordinary Word document");
        }
        container.replaceContentType(XWPFRelation.TEMPLATE.getContentType(), XWPFRelation.DOCUMENT.getContentType());
        PackagePart document = container.getPart(container
                .getRelationshipsByType(PackageRelationshipTypes.CORE_DOCUMENT)
                .getRelationship(0));
        if (document.getContentType().contains("macroEnabled")) {
            throw template.refusal("the template can hold macros; save it as .docx");
        }
        main = read(document);
        if (WordXml.child(main.root(), "body").isEmpty()) {
            throw template.damaged();
        }
    }

    XmlPart main() {
        return main;
    }

    Element body() {
        return WordXml.child(main.root(), "body").orElseThrow();
    }

    /** Returns the document's parts of one kind, such as its headers. */
    List<XmlPart> related(XWPFRelation kind) throws IOException, InvalidFormatException {
        PackagePart document = container.getPart(main.name());
        Set<XmlPart> found = new LinkedHashSet<>();
        for (PackageRelationship link : document.getRelationshipsByType(kind.getRelation())) {
            found.add(read(document.getRelatedPart(link)));
        }
        return List.copyOf(found);
    }

    /** Returns the document's only part of this kind, first adding an empty part with this root if there is none. */
    XmlPart only(XWPFRelation kind, String root) throws IOException, InvalidFormatException {
        if (related(kind).isEmpty()) {
            addXml(kind, root, "");
        }
        return related(kind).get(0);
    }

    /** Adds a part to the document, and returns the id by which the document refers to it. */
    String addXml(XWPFRelation kind, String root, String content) throws IOException {
        String xml = "<w:" + root + " xmlns:w=\"" + WordXml.MAIN + "\">" + content + "</w:" + root + ">";
        return add(main, kind, xml.getBytes(StandardCharsets.UTF_8));
    }

    /** Adds a part, and returns the id by which its owner refers to it. */
    String add(XmlPart owner, XWPFRelation kind, byte[] content) throws IOException {
        try {
            PackagePartName name = PackagingURIHelper.createPartName(kind.getFileName(1));
            for (int i = 2; container.containPart(name); i++) {
                name = PackagingURIHelper.createPartName(
                        kind.getDefaultFileName().replace("#", "").replace(".", i + "."));
            }
            fill(container.createPart(name, kind.getContentType()), content);
            return container
                    .getPart(owner.name())
                    .addRelationship(name, TargetMode.INTERNAL, kind.getRelation())
                    .getId();
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
    }

    /** Returns a node that stands for the insertion until the file is saved. */
    Node placeholder(XmlPart part, Insertion insertion) {
        // The key is random, so that nothing in a template can be mistaken for a placeholder.
        String key = UUID.randomUUID().toString();
        insertions.put(key, insertion);
        part.root().setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:w", WordXml.MAIN);
        return part.root().getOwnerDocument().createProcessingInstruction(PLACEHOLDER, key);
    }

    void describe(String title, String author) {
        properties.setTitleProperty(Typography.visible(title));
        properties.setCreatorProperty(Typography.visible(author));
    }

    /** Returns the file's bytes. Edited parts bypass POI, which would hold several uncompressed copies of each. */
    byte[] save() throws IOException {
        Map<String, byte[]> edited = new HashMap<>();
        for (XmlPart part : parts.values()) {
            edited.put(part.name().getURI().getPath().substring(1), compressed(part));
        }
        ByteArrayOutputStream unedited = new ByteArrayOutputStream();
        container.save(unedited);
        container.revert();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(unedited.toByteArray()));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                byte[] replacement = edited.remove(entry.getName());
                (replacement == null ? in : new GZIPInputStream(new ByteArrayInputStream(replacement))).transferTo(zip);
            }
        }
        if (!edited.isEmpty()) {
            throw template.damaged();
        }
        return out.toByteArray();
    }

    static void fill(PackagePart part, byte[] content) throws IOException {

        try (OutputStream out = part.getOutputStream()) {
            out.write(content);
        }
    }

    private byte[] compressed(XmlPart part) throws IOException {
        StringWriter tree = new StringWriter();
        try {
            XMLHelper.newTransformer().transform(new DOMSource(part.root()), new StreamResult(tree));
        } catch (TransformerException e) {
            throw template.damaged();
        }
        String xml = tree.toString();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(bytes), StandardCharsets.UTF_8))) {
            int from = 0;
            for (Matcher found = PLACEHOLDERS.matcher(xml); found.find(); from = found.end()) {
                out.append(xml, from, found.start());
                insertions.getOrDefault(found.group(1), unused -> {}).write(out);
            }
            out.append(xml, from, xml.length());
        }
        return bytes.toByteArray();
    }

    private XmlPart read(PackagePart part) throws IOException {
        XmlPart known = parts.get(part.getPartName());
        if (known != null) {
            return known;
        }
        try (InputStream in = part.getInputStream()) {
            byte[] xml = in.readAllBytes();
            xmlRead += xml.length;
            template.checkXmlRead(xmlRead);
            Element root =
                    DocumentHelper.readDocument(new ByteArrayInputStream(xml)).getDocumentElement();
            checkDepth(root, 1);
            XmlPart read = new XmlPart(part.getPartName(), root);
            parts.put(read.name(), read);
            return read;
        } catch (SAXException e) {
            throw template.damaged();
        }
    }

    private void checkDepth(Element element, int depth) {
        if (depth > DEEPEST) {
            throw template.refusal("the template is nested deeper than the limit of " + DEEPEST + " levels");
        }
        WordXml.children(element).forEach(child -> checkDepth(child, depth + 1));
    }
}
