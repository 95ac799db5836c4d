package rfcheck.device.table.grid.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** The words on one baseline, from left to right. Gaps and offsets are measured in multiples of the font size. */
record TextLine(List<Word> words, Box box, double baseline, double size, boolean endsWithSpace) {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\d[\\d.,]*+ ?%?");
    private static final double WORD_GAP = 0.17;
    private static final double LEAST_RISE = 0.12;
    private static final double SCRIPT_SIZE = 0.9;

    /** Sorts glyphs into lines, from the top down. A superscript or subscript joins the line that it stands on. */
    static List<TextLine> of(List<Glyph> glyphs) {
        List<Glyph> sorted = new ArrayList<>(glyphs);
        sorted.sort(Comparator.comparingDouble(Glyph::baseline));
        List<TextLine> lines = new ArrayList<>();
        for (int start = 0, end = 0; start < sorted.size(); start = end) {
            Glyph largest = sorted.get(start);
            for (; end < sorted.size() && shareLine(largest, sorted.get(end)); end++) {
                Glyph next = sorted.get(end);
                if (!next.isSpace() && (largest.isSpace() || next.size() > largest.size())) {
                    largest = next;
                }
            }
            if (!largest.isSpace()) {
                lines.add(line(sorted.subList(start, end), largest));
            }
        }
        return lines;
    }

    private static boolean shareLine(Glyph one, Glyph lower) {
        return lower.baseline() - one.baseline()
                <= Math.min(0.55 * Math.max(one.size(), lower.size()), 0.9 * Math.min(one.size(), lower.size()));
    }

    private static TextLine line(List<Glyph> glyphs, Glyph largest) {
        glyphs.sort(Comparator.comparingDouble(glyph -> glyph.box().left()));
        List<Word> words = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Glyph plain = largest;
        Glyph last = largest;
        Box box = largest.box();
        String before = "";
        int rise = 0;
        boolean space = false;
        for (Glyph glyph : glyphs) {
            boolean first = text.isEmpty();
            if (glyph.isSpace()) {
                space = !first && glyph.box().centreX() > last.box().right();
                continue;
            }
            if (!first && isOverprint(last, glyph)) {
                continue;
            }
            int itsRise = rise(plain, glyph);
            double gap = glyph.box().left() - last.box().right();
            boolean apart = gap > (space ? WORD_GAP / 2 : WORD_GAP) * Math.max(last.size(), glyph.size());
            if (first || apart || itsRise != rise || glyph.hidden() != last.hidden()) {
                if (!first) {
                    words.add(new Word(before, text.toString(), box, rise, last.hidden()));
                    before = apart ? " " : "";
                }
                text.setLength(0);
                box = glyph.box();
                rise = itsRise;
            }
            text.append(glyph.text());
            box = box.with(glyph.box());
            plain = itsRise == 0 ? glyph : plain;
            last = glyph;
            space = false;
        }
        words.add(new Word(before, text.toString(), box, rise, last.hidden()));
        return new TextLine(words, Box.around(words, Word::box), largest.baseline(), largest.size(), space);
    }

    /**
     * Tells whether a glyph is drawn over the previous one. Some programs make bold type by drawing each character
     * twice.
     */
    private static boolean isOverprint(Glyph last, Glyph glyph) {
        return glyph.text().equals(last.text())
                && glyph.box().left() - last.box().left() < 0.3 * last.box().width();
    }

    private static int rise(Glyph plain, Glyph glyph) {
        double rise = (plain.baseline() - glyph.baseline()) / plain.size();
        if (glyph.size() > SCRIPT_SIZE * plain.size()) {
            return 0;
        }
        return rise > 1.5 * LEAST_RISE ? 1 : rise < -LEAST_RISE / 2 ? -1 : 0;
    }

    /** Splits the line at each gap wider than {@code gap} times the font size. */
    List<TextLine> phrases(double gap) {
        List<TextLine> phrases = new ArrayList<>();
        for (int start = 0, end = 1; end <= words.size(); end++) {
            if (end == words.size()
                    || words.get(end).box().left() - words.get(end - 1).box().right() > gap * size) {
                List<Word> phrase = words.subList(start, end);
                phrases.add(new TextLine(phrase, Box.around(phrase, Word::box), baseline, size, endsWithSpace));
                start = end;
            }
        }
        return phrases;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        words.forEach(word -> text.append(text.isEmpty() ? "" : word.before()).append(word.text()));
        return text.toString();
    }

    boolean isNumber() {
        return NUMBER.matcher(text()).matches();
    }
}
