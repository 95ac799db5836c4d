package rfcheck.report.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;
import rfcheck.report.Ink;
import rfcheck.report.Shown;
import rfcheck.report.TextLines;
import rfcheck.report.TextTable;
import rfcheck.report.exhibit.document.Exhibit;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.Letterhead;
import rfcheck.report.exhibit.document.PageSize;
import rfcheck.report.exhibit.document.SectionName;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.document.Typography;
import rfcheck.report.exhibit.document.WritingProgress;
import rfcheck.report.exhibit.html.HtmlWriter;
import rfcheck.report.exhibit.sheet.DataSheet;
import rfcheck.report.exhibit.xlsx.XlsxWriter;

/**
 * A report of a few sentences and tables, which can be written as text, Markdown, HTML or a workbook.
 *
 * @param paragraphs the summary, followed by any remarks
 * @param tables each cell is a string or a number; a table with no rows is left out
 */
public record TabularReport(String title, String subtitle, List<String> paragraphs, List<DataSheet> tables) {
    public TabularReport {
        tables = tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    }

    public String text(Ink ink) {
        TextLines out = new TextLines(ink).line(subtitle);
        for (DataSheet table : tables) {
            TextTable lines = new TextTable(table.headings().toArray(String[]::new));
            table.rows().forEach(row -> lines.row(texts(row)));
            out.section(table.name(), lines);
        }
        return out.line("").lines("", paragraphs).toString();
    }

    public String markdown() {
        StringBuilder out = new StringBuilder("# " + title + "\n" + Markdown.paragraph(subtitle));
        paragraphs.forEach(paragraph -> out.append(Markdown.paragraph(paragraph)));
        for (DataSheet table : tables) {
            out.append("\n## " + table.name() + "\n\n" + Markdown.row(table.headings().stream()));
            out.append(Markdown.row(table.headings().stream().map(heading -> "---")));
            for (List<Object> row : table.rows()) {
                out.append(Markdown.row(texts(row).stream().map(Markdown::escaped)));
            }
        }
        return out.toString();
    }

    /** Returns a self-contained HTML file in the style of an exhibit. */
    public String html(Letterhead letterhead) {
        ExhibitBuilder document = new ExhibitBuilder().in(SectionName.RESULTS);
        document.paragraph(paragraphs.get(0));
        for (DataSheet table : tables) {
            TableBuilder rows = new TableBuilder().headings(table.headings());
            table.rows()
                    .forEach(row ->
                            rows.row("", row.stream().map(TabularReport::cell).toList()));
            document.table(table.name(), rows);
        }
        document.bullets(paragraphs.subList(1, paragraphs.size()));
        return HtmlWriter.forScreen(
                new Exhibit(title, subtitle, letterhead, subtitle, title, Map.of(), document.sections()), PageSize.A4);
    }

    /** Returns a workbook with a sheet for each table, and the sentences on a last one. */
    public byte[] workbook() {
        DataSheet about = new DataSheet(
                "About",
                List.of(title),
                Stream.concat(Stream.of(subtitle), paragraphs.stream())
                        .map(List::<Object>of)
                        .toList());
        try {
            return XlsxWriter.write(
                    Stream.concat(tables.stream(), Stream.of(about))
                            .map(TabularReport::visible)
                            .toList(),
                    null,
                    PageSize.A4,
                    WritingProgress.NONE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DataSheet visible(DataSheet table) {
        Function<Object, Object> visible = cell -> cell instanceof String text ? Typography.visible(text) : cell;
        List<List<Object>> rows = table.rows().stream()
                .map(row -> row.stream().map(visible).toList())
                .toList();
        return new DataSheet(table.name(), table.headings(), rows);
    }

    private static TableCell cell(Object value) {
        return Stream.of(Verdict.values())
                .filter(verdict -> Shown.verdict(verdict).equals(value))
                .map(verdict -> TableCell.styled("strong " + verdict.label(), shown(value)))
                .findFirst()
                .orElse(value instanceof Number ? TableCell.number(shown(value)) : TableCell.of(shown(value)));
    }

    private static List<String> texts(List<Object> row) {
        return row.stream().map(TabularReport::shown).toList();
    }

    private static String shown(Object cell) {
        return cell instanceof Number number ? Numbers.fixed(number.doubleValue(), 2) : cell.toString();
    }
}
