package rfcheck.report.plot;

import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.text.StringEscapeUtils;
import rfcheck.quantity.Numbers;
import rfcheck.report.Ink;

/** A drawing of fixed width that grows downward. Every text passes through here, and is escaped. */
final class Svg {
    static final double WIDTH = 680;
    static final double FONT_SIZE = 11;
    static final double LINE_HEIGHT = 15;
    static final String INK = "#1b1f24";
    static final String FAINT = "#59626c";
    static final String BLUE = "#1f4e79";
    static final String RED = "#a3231b";
    static final String WHITE = "#ffffff";

    private final StringBuilder body = new StringBuilder();
    private double height;

    /** Reserves a horizontal strip at the bottom of the drawing, and returns the y of its top. */
    double strip(double stripHeight) {
        height += stripHeight;
        return height - stripHeight;
    }

    /** Adds an empty element; the attributes alternate names and values. */
    void add(String name, Object... attributes) {
        open(name, attributes).append("/>");
    }

    void line(double x1, double y1, double x2, double y2, String colour, double width) {
        add("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", width);
    }

    void box(double x, double y, double width, double boxHeight, String fill, String stroke, Object... more) {
        Object[] own = {"x", x, "y", y, "width", width, "height", boxHeight, "fill", fill, "stroke", stroke};
        add("rect", ArrayUtils.addAll(own, more));
    }

    void text(double x, double baseline, String text, Object... attributes) {
        open("text", attributes)
                .append(" x=\"" + number(x) + "\" y=\"" + number(baseline) + "\">")
                .append(escaped(text))
                .append("</text>");
    }

    /** Adds a line of text as a strip of its own. */
    void caption(double x, String text, Object... attributes) {
        text(x, strip(LINE_HEIGHT) + FONT_SIZE, fitted(text, WIDTH - x), attributes);
    }

    String finish(String title) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + number(WIDTH) + " " + number(height + 4)
                + "\" role=\"img\" font-family=\"'DejaVu Sans Condensed', Arial, Helvetica, sans-serif\" font-size=\""
                + number(FONT_SIZE) + "\" fill=\"" + INK + "\"><title>" + escaped(title) + "</title>"
                + "<rect width=\"" + number(WIDTH) + "\" height=\"" + number(height + 4) + "\" fill=\"" + WHITE + "\"/>"
                + body + "</svg>";
    }

    /** Estimates a text's width, erring on the wide side because the reader's font is unknown. */
    static double widthOf(String text) {
        return Ink.inert(text).codePoints().mapToDouble(Svg::ems).sum() * FONT_SIZE;
    }

    /** Shortens a text in the middle, since long ids tend to differ at their ends. */
    static String fitted(String text, double width) {
        int[] points = text.codePoints().toArray();
        String shown = text;
        for (int kept = Math.min(points.length - 1, (int) width / 3); kept > 0 && widthOf(shown) > width; kept--) {
            int tail = kept / 3;
            shown = new String(points, 0, kept - tail) + "…" + new String(points, points.length - tail, tail);
        }
        return shown;
    }

    static String number(double value) {
        return Numbers.exact(Math.round(value * 10) / 10.0);
    }

    private static double ems(int point) {
        if (" .,:;'()iljtfr-".indexOf(point) >= 0) {
            return 0.34;
        }
        if (point > 0x24f || "mwMW%@".indexOf(point) >= 0) {
            return 1;
        }
        return Character.isLowerCase(point) || Character.isDigit(point) ? 0.58 : 0.76;
    }

    private StringBuilder open(String name, Object... attributes) {
        body.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            String text = value instanceof Double size ? number(size) : escaped(value.toString());
            body.append(" " + attributes[i] + "=\"" + text + "\"");
        }
        return body;
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(Ink.inert(text));
    }
}
