package rfcheck.device.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;

/** A workbook's ZIP archive: its unpacked size, and the merged ranges that the workbook reader does not give. */
final class Archive {
    private final Map<String, byte[]> parts = new HashMap<>();

    Archive(byte[] content, Position origin) throws IOException {
        int left = InputFiles.MAX_BYTES;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    // Counted while unpacking, since the sizes that an archive declares can be wrong.
                    byte[] part = in.readNBytes(left + 1);
                    left -= part.length;
                    if (left < 0) {
                        throw new BadInputException(origin, "unpacks to more than the limit of 10 MB");
                    }
                    parts.put(entry.getName(), part);
                }
            }
        }
    }

    /** Workbooks that scripts write may have no styles, and so no number formats. */
    boolean hasStyles() {
        return parts.keySet().stream().anyMatch(name -> name.contains("styles"));
    }

    /** Returns a sheet's merged ranges, such as A2:A5. */
    List<String> mergedRanges(String relationshipId) throws XMLStreamException {
        List<String> ranges = new ArrayList<>();
        for (Map<String, String> link : elements("xl/_rels/workbook.xml.rels", "Relationship")) {
            if (relationshipId.equals(link.get("Id"))) {
                String target = link.getOrDefault("Target", "");
                elements(target.startsWith("/") ? target.substring(1) : "xl/" + target, "mergeCell")
                        .forEach(merge -> ranges.add(merge.getOrDefault("ref", "")));
            }
        }
        return ranges;
    }

    private List<Map<String, String>> elements(String part, String name) throws XMLStreamException {
        List<Map<String, String>> found = new ArrayList<>();
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            return found;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT
                    && xml.getLocalName().equals(name)) {
                Map<String, String> attributes = new HashMap<>();
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                }
                found.add(attributes);
            }
        }
        return found;
    }
}
