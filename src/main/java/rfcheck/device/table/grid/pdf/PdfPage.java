package rfcheck.device.table.grid.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One page, with its blocks from the top down.
 *
 * @param number the page number in the file, from 1
 * @param turn the number of quarter turns applied to make its text upright
 * @param unopened descriptions of the content that is not read, such as "a picture"
 */
public record PdfPage(int number, int turn, Box box, List<Block> blocks, List<String> unopened) {
    /** A page with more drawn lines than this has a plot; no table has so many. */
    private static final int MOST_LINES = 2_000;

    /**
     * Text larger than this multiple of the page's median font size is a watermark or title, and is never put in a
     * cell.
     */
    private static final double HUGE = 3;

    static PdfPage of(int number, PageInk ink, LongConsumer countCells) {
        int[] directions = new int[Glyph.SLANTED + 1];
        ink.glyphs().forEach(glyph -> directions[glyph.direction()]++);
        int turn = IntStream.range(0, Glyph.SLANTED)
                .boxed()
                .max(Comparator.comparingInt(direction -> directions[direction]))
                .orElseThrow();
        List<Glyph> glyphs = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        sort(ink.glyphs(), turn, glyphs, blocks);
        ink.comments().forEach(comment -> blocks.add(aside(List.of(comment.turned(turn)))));

        List<String> unopened = new ArrayList<>(ink.unopened());
        Rulings rulings =
                Rulings.of(ink.lines().stream().map(line -> line.turned(turn)).toList());
        if (rulings.across().size() + rulings.down().size() > MOST_LINES) {
            rulings = new Rulings(List.of(), List.of());
            unopened.add("a drawing");
        }
        List<Box> rules = new ArrayList<>();
        // Take smaller tables first, so that a table nested in a cell gets its text before the outer table does.
        for (Rulings network : rulings.networks().stream()
                .sorted(Comparator.comparingDouble(network -> network.box().height()))
                .toList()) {
            RuledTable.take(network, glyphs, countCells)
                    .ifPresentOrElse(blocks::add, () -> rules.addAll(network.across()));
        }
        List<Box> shadeTops = ink.shades().stream()
                .map(shade -> shade.turned(turn))
                .filter(shade -> blocks.stream().noneMatch(block -> block.box().holdsCentreOf(shade)))
                .map(shade -> new Box(shade.left(), shade.top(), shade.right(), shade.top()))
                .toList();
        List<TextLine> lines = TextLine.of(glyphs);
        blocks.addAll(OpenTables.take(rules, shadeTops, lines));
        Box box = ink.box().turned(turn);
        blocks.addAll(Paragraphs.of(lines, box.width()));
        blocks.sort(Comparator.comparingDouble(block -> block.box().top()));
        return new PdfPage(number, turn, box, blocks, unopened);
    }

    /**
     * Separates the page's main text from watermarks. A run of rotated text, such as a vertical heading, becomes one
     * glyph.
     */
    private static void sort(List<Glyph> drawn, int turn, List<Glyph> glyphs, List<Block> asides) {
        double[] sizes = drawn.stream().mapToDouble(Glyph::size).sorted().toArray();
        for (int start = 0, end = 1; start < drawn.size(); start = end++) {
            Glyph first = drawn.get(start);
            boolean apart = first.direction() == Glyph.SLANTED || first.size() > HUGE * sizes[sizes.length / 2];
            if (first.direction() == turn && !apart) {
                glyphs.add(first.turned(turn));
                continue;
            }
            while (end < drawn.size() && follows(drawn.get(end - 1), drawn.get(end))) {
                end++;
            }
            List<Glyph> run = drawn.subList(start, end);
            Glyph whole = new Glyph(
                            run.stream()
                                    .map(Glyph::text)
                                    .collect(Collectors.joining())
                                    .strip(),
                            Box.around(run, Glyph::box),
                            first.size(),
                            turn,
                            first.hidden())
                    .turned(turn);
            if (!apart) {
                glyphs.add(whole);
            } else if (!whole.isSpace()) {
                asides.add(aside(List.of(whole)));
            }
        }
    }

    private static boolean follows(Glyph last, Glyph next) {
        return next.direction() == last.direction()
                && Math.abs(next.size() - last.size()) < last.size() / 2
                && next.box().touches(last.box(), last.size() / (last.direction() == Glyph.SLANTED ? 1 : 8));
    }

    private static Block aside(List<Glyph> text) {
        return Block.ofText(Block.Kind.ASIDE, TextLine.of(text));
    }
}
