package rfcheck.device.table.grid;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import rfcheck.source.InputFiles;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/**
 * An .xlsx or .docx archive, held to the limits and cut down to the parts that hold text. POI's own limits are settings
 * of the whole JVM, which belong to the program that embeds rfcheck.
 */
@SuppressWarnings("ArrayRecordComponent") // Handed straight to POI, and never compared.
record OfficeArchive(byte[] content, boolean isWord) {
    private static final Set<Integer> METHODS =
            Set.of(ZipMethod.STORED.getCode(), ZipMethod.DEFLATED.getCode(), ZipMethod.ENHANCED_DEFLATED.getCode());

    static OfficeArchive of(byte[] content, Position origin) throws IOException {
        Limits.PARTS.check(directoryRecords(content), origin);
        XmlFilter filter = new XmlFilter(origin);
        Map<String, byte[]> parts = new LinkedHashMap<>();
        unpack(content, origin).forEach((name, xml) -> filter.apply(xml).ifPresent(kept -> parts.put(name, kept)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                String owner = part.getKey().replaceFirst("_rels/([^/]*)\\.rels$", "$1");
                if (owner.isEmpty() || parts.containsKey(owner)) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(part.getValue());
                }
            }
        }
        return new OfficeArchive(bytes.toByteArray(), filter.sawWordDocument());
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

    /** Unpacks the XML parts only, so that pictures do not count toward the size. */
    private static Map<String, byte[]> unpack(byte[] content, Position origin) throws IOException {
        Map<String, byte[]> unpacked = new LinkedHashMap<>();
        int left = InputFiles.MAX_BYTES;
        long packed = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String name = entry.getName().replace('\\', '/');
                if (!name.matches("(?is).*\\.(xml|rels)")) {
                    continue;
                }
                // More packed bytes than the file has means that entries overlap.
                packed += entry.getCompressedSize();
                if (packed > content.length || !METHODS.contains(entry.getMethod())) {
                    throw OfficeFiles.damaged(origin);
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    // Counted while unpacking, since the sizes that an archive declares can be wrong.
                    byte[] part = in.readNBytes(left + 1);
                    left -= part.length;
                    if (left < 0) {
                        throw CellCount.tooLarge(origin);
                    }
                    // The ZIP library does not compare checksums, and one wrong bit can be another digit.
                    CRC32 checksum = new CRC32();
                    checksum.update(part);
                    if (checksum.getValue() != entry.getCrc() || unpacked.put(name, part) != null) {
                        throw OfficeFiles.damaged(origin);
                    }
                }
            }
        }
        return unpacked;
    }
}
