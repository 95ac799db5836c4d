package rfcheck.device.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/** A workbook's ZIP archive, held to the limits before the workbook reader sees it. */
final class Archive {
    private static final Set<Integer> METHODS =
            Set.of(ZipMethod.STORED.getCode(), ZipMethod.DEFLATED.getCode(), ZipMethod.ENHANCED_DEFLATED.getCode());

    private final Map<String, Part> parts = new HashMap<>();
    private final Map<String, String> sheetParts = new HashMap<>();
    private final Set<String> opened = new HashSet<>();
    private final Position origin;

    Archive(byte[] content, Position origin) throws IOException {
        this.origin = origin;
        Limits.PARTS.check(directoryRecords(content), origin);
        XMLInputFactory parsers = Part.parsers();
        unpack(content).forEach((name, bytes) -> {
            try {
                add(name, Part.scan(bytes, parsers, origin));
            } catch (XMLStreamException notXml) {
                // A picture or a macro, which is never read.
            }
        });
    }

    static BadInputException damaged(Position origin) {
        return new BadInputException(origin, "is damaged or not an XLSX workbook; save it again as .xlsx or .csv");
    }

    static BadInputException tooLarge(Position origin) {
        return new BadInputException(origin, "unpacks to more than the limit of 10 MB");
    }

    /** Workbooks that scripts write may have no styles, and so no number formats. */
    boolean hasStyles() {
        return parts.keySet().stream().anyMatch(name -> name.contains("styles"));
    }

    /** Returns a sheet's merged ranges. A part serves one sheet only, or it could be unpacked again and again. */
    List<String> openSheet(String relationshipId) {
        String name = sheetParts.getOrDefault(relationshipId, "");
        Part part = parts.get(name);
        if (part == null || part.isBroken() || !opened.add(name)) {
            throw damaged(origin);
        }
        return part.mergedRanges();
    }

    private void add(String name, Part part) {
        parts.put(name, part);
        String folder = name.substring(0, Math.max(0, name.indexOf("_rels/")));
        part.sheetTargets()
                .forEach((id, target) -> sheetParts.put(
                        id, (target.startsWith("/") ? target.substring(1) : folder + target).toLowerCase(Locale.ROOT)));
    }

    /** Counts by signature, because opening an archive of very many entries is itself slow. */
    private static int directoryRecords(byte[] content) {
        int records = 0;
        for (int i = 0; i + 3 < content.length; i++) {
            if (content[i] == 'P' && content[i + 1] == 'K' && content[i + 2] == 1 && content[i + 3] == 2) {
                records++;
            }
        }
        return records;
    }

    private Map<String, byte[]> unpack(byte[] content) throws IOException {
        Map<String, byte[]> unpacked = new HashMap<>();
        int left = InputFiles.MAX_BYTES;
        long packed = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                // More packed bytes than the file has means that entries overlap.
                packed += entry.getCompressedSize();
                if (packed > content.length || !METHODS.contains(entry.getMethod())) {
                    throw damaged(origin);
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    // Counted while unpacking, since the sizes that an archive declares can be wrong.
                    byte[] part = in.readNBytes(left + 1);
                    left -= part.length;
                    if (left < 0) {
                        throw tooLarge(origin);
                    }
                    // The ZIP library does not compare checksums, and one wrong bit can be another digit.
                    CRC32 checksum = new CRC32();
                    checksum.update(part);
                    if (checksum.getValue() != entry.getCrc()) {
                        throw damaged(origin);
                    }
                    // Of two parts with one name, the reader might take the one that was not scanned.
                    if (unpacked.put(entry.getName().toLowerCase(Locale.ROOT), part) != null && !entry.isDirectory()) {
                        throw damaged(origin);
                    }
                }
            }
        }
        return unpacked;
    }
}
