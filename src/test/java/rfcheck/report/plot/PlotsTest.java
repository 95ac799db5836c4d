package rfcheck.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import rfcheck.Fixtures;
import rfcheck.device.DeviceFile;
import rfcheck.device.Exposure;
import rfcheck.device.ReadOptions;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Table;

class PlotsTest {
    private static final Evaluation PHONE = Fixtures.CHECKER.check(
            DeviceFile.open(Fixtures.PHONE, ReadOptions.NONE).device(), Fixtures.under("fcc-2021", "ised-rss102-5"));

    @Test
    void aTenthOfTheLimitLiesOneDecadeUnderTheCurve() throws Exception {
        // 502.65 mW over 4π (20 cm)² is 0.1 mW/cm², and the limit above 1500 MHz is 1.
        Document svg =
                limits("distance: 20 cm\ntransmitters: [{id: a, frequency: 5000 MHz, eirp: 502.65 mW}]", "fcc-2021");

        double tenth = gridLine(svg, "0.1");
        assertThat(number(all(svg, "circle").get(0), "cy")).isCloseTo(tenth, within(0.2));
        assertThat(all(svg, "polyline").get(0).getAttribute("points")).endsWith("," + Svg.number(gridLine(svg, "1")));
    }

    @Test
    void everyTransmitterOfThePhoneIsLabelledAndNoLabelsMeet() throws Exception {
        for (EditionResult result : PHONE.results()) {
            Document svg = parse(LimitPlot.of(result, Exposure.GENERAL).orElseThrow());
            List<Element> labels = all(svg, "text").stream()
                    .filter(text -> text.getAttribute("text-anchor").equals("middle") && number(text, "y") < 258)
                    .filter(text -> text.getTextContent().matches("[\\d, ]+"))
                    .toList();

            assertThat(labels.stream()
                            .flatMap(text -> Stream.of(text.getTextContent().split(", "))))
                    .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 27)
                            .mapToObj(String::valueOf)
                            .toList());
            for (Element a : labels) {
                assertThat(labels.stream().filter(b -> meet(a, b))).containsExactly(a);
            }
        }
    }

    @Test
    void aPortableTransmitterIsSetAgainstTheThresholdAtItsDistanceAndIsNoFailure() throws Exception {
        Document svg = limits(
                "distance: 0 mm\nbody: limb\ntransmitters: [{id: a, frequency: 2450 MHz, power: 20 mW, gain: 0 dBi}]",
                "ised-rss102-6");

        assertThat(svg.getDocumentElement().getTextContent())
                .contains("Threshold at 0.5 cm, × 2.5", "Not exempt", "Power (mW)")
                .doesNotContain("Over the limit", Svg.RED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fcc-2013", "fcc-2021", "ised-rss102-5", "ised-rss102-6", "eu-1999-519", "icnirp-2020"})
    void everyComparedTransmitterIsDrawnAndItsIdStaysText(String edition) throws Exception {
        Evaluation evaluation = Fixtures.check("""
                distance: 30 cm
                transmitters:
                  - {id: "<script>&", frequency: 900 MHz, power: 1 W, gain: 0 dBi}
                  - {id: low, frequency: 1-2 MHz, power: 1 W, gain: 0 dBi}
                  - {id: worn, frequency: 2402-2480 MHz, power: 1.5 mW, gain: 0 dBi, distance: 0 mm}
                  - {id: tested, frequency: 1900 MHz, power: 200 mW, gain: 0 dBi, distance: 5 mm, sar: 2.5 W/kg}
                """, edition);
        EditionResult result = evaluation.results().get(0);
        String svg = LimitPlot.of(result, Exposure.GENERAL).orElseThrow();

        List<String> texts =
                all(parse(svg), "text").stream().map(Element::getTextContent).toList();
        assertThat(texts)
                .containsAll(result.subjects().stream()
                        .filter(subject -> !subject.isSet() && subject.measure().isPresent())
                        .map(SubjectResult::id)
                        .toList());
        assertThat(svg + ShareBars.of(result).orElseThrow())
                .contains("&lt;script&gt;&amp;")
                .doesNotContain("<script", "style");
    }

    @Test
    void aBarOverTheLimitCrossesTheLine() throws Exception {
        // 0.6 and 0.9 of 1 mW/cm² at 20 cm.
        EditionResult result = Fixtures.check("""
                distance: 20 cm
                simultaneous: all
                transmitters:
                  - {id: a, frequency: 5000 MHz, eirp: 3015.93 mW}
                  - {id: b, frequency: 5000 MHz, eirp: 4523.89 mW}
                """, "fcc-2021").results().get(0);
        Document svg = parse(ShareBars.of(result).orElseThrow());

        List<Element> boxes = all(svg, "rect");
        double whole = number(boxes.get(1), "width");
        assertThat(number(boxes.get(2), "width") / whole).isCloseTo(0.9, within(0.001));
        assertThat(number(boxes.get(3), "width") / whole).isCloseTo(0.6, within(0.001));
        assertThat(svg.getDocumentElement().getTextContent()).contains("all: 150.0 % of the limit, FAIL");
    }

    @Test
    void curvesShareAUnitAndShadesAreNamed() throws Exception {
        List<CurvePlot.Curve> curves = PHONE.results().stream()
                .map(result -> new CurvePlot.Curve(result.edition().id(), table(result, "mpe-general"), "S", 20))
                .toList();
        List<CurvePlot.Shade> shades = List.of(new CurvePlot.Shade(CurvePlot.Direction.STRICTER, 10, 6000, "lower"));
        Document svg =
                parse(CurvePlot.of("Limits", Unit.WATT_PER_M2, curves, shades).orElseThrow());

        // Both are 10 W/m² at 20 GHz, though one table prints 1.0 mW/cm².
        String ten = "," + Svg.number(gridLine(svg, "10")) + " ";
        assertThat(all(svg, "polyline").stream()
                        .filter(line -> line.getAttribute("points").contains(ten)))
                .extracting(line -> line.getAttribute("stroke-dasharray"))
                .containsExactly("none", "8 4");
        assertThat(svg.getDocumentElement().getTextContent()).contains("stricter, 10 to 6000 MHz: lower");
        assertThatThrownBy(() -> CurvePlot.of("Limits", Unit.WATT, curves, shades))
                .hasMessageContaining("cannot be plotted in W");
    }

    @Test
    void aCurveOutsideItsDistancesGivesNoPlot() {
        Table table = table(PHONE.results().get(0), "exempt-sar");

        assertThat(CurvePlot.of(
                        "", Unit.MILLIWATT, List.of(new CurvePlot.Curve("", table, "threshold", 50)), List.of()))
                .isEmpty();
    }

    private static Table table(EditionResult result, String id) {
        return result.edition().tables().stream()
                .filter(table -> table.heading().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static boolean meet(Element a, Element b) {
        return Math.abs(number(a, "y") - number(b, "y")) < 10
                && Math.abs(number(a, "x") - number(b, "x"))
                        < (Svg.widthOf(a.getTextContent()) + Svg.widthOf(b.getTextContent())) / 2;
    }

    private static double gridLine(Document svg, String label) {
        Element text = all(svg, "text").stream()
                .filter(each -> each.getAttribute("text-anchor").equals("end")
                        && each.getTextContent().equals(label))
                .findFirst()
                .orElseThrow();
        return number((Element) text.getPreviousSibling(), "y1");
    }

    private static Document limits(String yaml, String edition) throws Exception {
        return parse(LimitPlot.of(Fixtures.check(yaml, edition).results().get(0), Exposure.GENERAL)
                .orElseThrow());
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    private static List<Element> all(Document svg, String name) {
        NodeList nodes = svg.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }
}
