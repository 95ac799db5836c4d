package rfcheck.device.table.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import rfcheck.device.table.grid.StyledText.Style;

/** Takes the text of Word paragraphs. POI's own leaves out symbols, a minus sign among them, and ignores styles. */
final class WordText {
    private static final String NAMESPACE = XmlKind.WORD.namespace();
    private static final Set<String> OFF = Set.of("0", "false", "off");

    /** The characters of the Symbol font that figures use, by their code in it. */
    private static final Map<Integer, String> SYMBOLS = Map.of(
            0x2D, "-", 0x3C, "<", 0x3E, ">", 0x6D, "µ", 0x7E, "~", 0xA3, "≤", 0xB1, "±", 0xB3, "≥", 0xB4, "×", 0x20,
            " ");

    private final Map<String, Style> styles = new HashMap<>();
    private final Map<String, List<XWPFParagraph>> footnotes = new HashMap<>();
    private final List<List<XWPFParagraph>> cited = new ArrayList<>();

    WordText(XWPFDocument document) {
        document.getFootnotes().forEach(note -> footnotes.put(String.valueOf(note.getId()), note.getParagraphs()));
        XWPFStyles named = document.getStyles();
        if (named != null) {
            named.getStyles().stream()
                    .filter(style -> style.getCTStyle().isSetRPr())
                    .forEach(style -> styles.put(
                            style.getStyleId(),
                            style(style.getCTStyle().getRPr().getDomNode())));
        }
    }

    StyledText of(List<XWPFParagraph> paragraphs) {
        StyledText text = new StyledText();
        String gap = "";
        for (XWPFParagraph paragraph : paragraphs) {
            text.add(gap, Style.PLAIN);
            gap = "\n";
            for (XWPFRun run : paragraph.getRuns()) {
                add(run.getCTR().getDomNode(), text);
            }
        }
        return text;
    }

    /** Returns the footnotes that were first cited since the last call. */
    List<List<XWPFParagraph>> takeFootnotes() {
        List<List<XWPFParagraph>> taken = List.copyOf(cited);
        cited.clear();
        return taken;
    }

    private void add(Node run, StyledText text) {
        Style style = Style.PLAIN;
        for (Element part : children(run)) {
            switch (part.getLocalName()) {
                case "rPr" -> style = style(part);
                case "t" -> text.add(content(part), style);
                case "br", "cr" -> text.add("\n", style);
                case "tab" -> text.add(" ", style);
                case "noBreakHyphen" -> text.add("-", style);
                case "sym" -> text.add(symbol(part), style);
                case "footnoteReference" ->
                    Optional.ofNullable(footnotes.remove(attribute(part, "id"))).ifPresent(cited::add);
                default -> {}
            }
        }
    }

    private Style style(Node properties) {
        Style style = Style.PLAIN;
        for (Element property : children(properties)) {
            String value = attribute(property, "val");
            Style stated = switch (property.getLocalName()) {
                case "rStyle" -> styles.getOrDefault(value, style);
                case "strike", "dstrike", "vanish" -> OFF.contains(value) ? style : Style.STRUCK;
                case "position" -> value.matches("[1-9].*") ? Style.RAISED : style;
                case "vertAlign" ->
                    switch (value) {
                        case "superscript" -> Style.RAISED;
                        case "subscript" -> Style.LOWERED;
                        default -> style;
                    };
                default -> style;
            };
            boolean unstruck = property.getLocalName().equals("strike") && OFF.contains(value);
            if (style != Style.STRUCK) {
                style = stated;
            } else if (unstruck) {
                style = Style.PLAIN;
            }
        }
        return style;
    }

    private static String symbol(Element symbol) {
        String code = attribute(symbol, "char");
        return attribute(symbol, "font").equalsIgnoreCase("Symbol") && code.matches("\\p{XDigit}{2,4}")
                ? symbol(Integer.parseInt(code, 16))
                : "?";
    }

    private static String symbol(int code) {
        return SYMBOLS.getOrDefault(code & 0xFF, "?");
    }

    /** Word also keeps the Symbol font's characters in the private range from U+F000. */
    private static String content(Element element) {
        StringBuilder text = new StringBuilder();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            Objects.toString(node.getNodeValue(), "")
                    .chars()
                    .forEach(c -> text.append((c >> 8) == 0xF0 ? symbol(c) : Character.toString(c)));
        }
        return text.toString();
    }

    private static String attribute(Element element, String name) {
        return Objects.toString(element.getAttributeNS(NAMESPACE, name), "");
    }

    private static List<Element> children(Node parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }
}
