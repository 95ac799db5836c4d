package rfcheck.device.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Limits;
import rfcheck.source.Position;
import rfcheck.source.Trees;

/** One file of a workbook's archive, scanned for its merged ranges and links, and for what would swamp the reader. */
final class Part {
    /** The workbook reader makes room for every column up to a cell's, so an address needs a bound first. */
    static final Pattern ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    /** The longest number in a cell; converting digits takes time that grows with their square. */
    private static final int MOST_DIGITS = Limits.FIGURE_LENGTH.most();

    private final List<String> mergedRanges = new ArrayList<>();
    private final Map<String, String> sheetTargets = new HashMap<>();
    private final Map<String, Integer> sharedFormulaLengths = new HashMap<>();
    private final Position origin;
    private final XMLStreamReader xml;
    private boolean broken;
    private boolean inNumber;
    private boolean numberCell;
    private String sharedFormula = "";
    private int depth;

    /** The depths of the open cell and of its open value or formula; 0 outside them. */
    private int cellDepth;

    private int valueDepth;
    private int valueLength;
    private int cellsInRow = -1;
    private int arrayFormulas;
    private long sharedFormulaText;

    private Part(XMLStreamReader xml, Position origin) {
        this.xml = xml;
        this.origin = origin;
    }

    /** The workbook reader's own parser, so that it cannot get further in a part than the scan does. */
    static XMLInputFactory parsers() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory;
    }

    /**
     * Scans a part as far as it is well-formed.
     *
     * @throws XMLStreamException if it does not even start as XML
     */
    static Part scan(byte[] bytes, XMLInputFactory parsers, Position origin) throws XMLStreamException {
        checkAttributes(bytes, origin);
        Part part = new Part(parsers.createXMLStreamReader(new ByteArrayInputStream(bytes)), origin);
        try {
            while (part.xml.hasNext()) {
                part.next();
            }
        } catch (XMLStreamException e) {
            part.broken = true;
        }
        return part;
    }

    /** The parser slows with the square of a tag's attributes, so they are counted before it starts. */
    private static void checkAttributes(byte[] bytes, Position origin) {
        int attributes = 0;
        byte last = 0;
        for (byte next : bytes) {
            if (next == '<') {
                attributes = 0;
            } else if (last == '=' && (next == '"' || next == '\'') && ++attributes > Limits.KEYS.most()) {
                throw Archive.damaged(origin);
            }
            last = next > ' ' ? next : last;
        }
    }

    boolean isBroken() {
        return broken;
    }

    /** Returns a sheet's merged ranges, such as A2:A5. */
    List<String> mergedRanges() {
        return mergedRanges;
    }

    /** Returns where each sheet is, by the id of its relationship. */
    Map<String, String> sheetTargets() {
        return sheetTargets;
    }

    private void next() throws XMLStreamException {
        switch (xml.next()) {
            case XMLStreamConstants.START_ELEMENT -> start();
            case XMLStreamConstants.END_ELEMENT -> end();
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text(xml.getTextLength());
            default -> {}
        }
    }

    private void start() {
        Trees.checkDepth(++depth, origin);
        switch (xml.getLocalName()) {
            case "row" -> cellsInRow = 0;
            case "c" -> cell();
            case "v", "f" -> startValue();
            case "mergeCell" -> mergedRanges.add(attribute("ref"));
            case "sheet" -> Limits.NAME_LENGTH.check(attribute("name").length(), origin);
            case "numFmt" -> Limits.NAME_LENGTH.check(attribute("formatCode").length(), origin);
            case "Relationship" -> {
                if (attribute("Type").isEmpty() || attribute("Type").endsWith("sheet")) {
                    sheetTargets.put(attribute("Id"), attribute("Target"));
                }
            }
            default -> {}
        }
    }

    private void cell() {
        String address = attribute("r");
        if (!address.isEmpty() && !ADDRESS.matcher(address).matches()) {
            throw Archive.damaged(origin);
        }
        if (cellsInRow >= 0) {
            Limits.COLUMNS.check(++cellsInRow, origin);
        }
        if (valueDepth == 0) {
            numberCell = attribute("t").isEmpty() || attribute("t").equals("n");
            cellDepth = depth;
        }
    }

    private void startValue() {
        if (valueDepth > 0 || cellDepth == 0) {
            return;
        }
        boolean formula = xml.getLocalName().equals("f");
        valueDepth = depth;
        valueLength = 0;
        inNumber = numberCell && !formula;
        sharedFormula = formula && attribute("t").equals("shared") ? attribute("si") : "";
        // The reader looks through every array formula for each later cell.
        arrayFormulas += formula && attribute("t").equals("array") ? 1 : 0;
        Limits.ARRAY_FORMULAS.check(arrayFormulas, origin);
    }

    private void text(int length) {
        valueLength += valueDepth > 0 ? length : 0;
        if (valueDepth > 0 && inNumber && valueLength > MOST_DIGITS) {
            throw new BadInputException(
                    origin, "a number is longer than the limit of " + MOST_DIGITS + " characters for a figure");
        }
    }

    private void end() {
        if (depth == valueDepth) {
            valueDepth = 0;
            // The reader writes a shared formula out again for each cell that uses it.
            sharedFormulaText +=
                    sharedFormula.isEmpty() ? 0 : sharedFormulaLengths.merge(sharedFormula, valueLength, Math::max);
            if (sharedFormulaText > InputFiles.MAX_BYTES) {
                throw Archive.tooLarge(origin);
            }
        } else if (depth == cellDepth) {
            cellDepth = 0;
        }
        depth--;
    }

    private String attribute(String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }
}
