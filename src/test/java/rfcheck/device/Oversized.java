package rfcheck.device;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.source.InputFiles;

/** Device files that are past a limit, each as costly to read as its kind allows. */
public final class Oversized {
    static final String CSV_HEADER = "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\n";

    private Oversized() {}

    /** Returns each file's content by its name. */
    public static Map<String, Supplier<byte[]>> files() {
        Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
        files.put("over-10-mb.yaml", () -> bytes("# padding\n".repeat(InputFiles.MAX_BYTES / 10 + 1)));
        files.put(
                "150000-transmitters.yaml",
                () -> bytes("transmitters:\n"
                        + lines(150_000, i -> "- {id: t" + i + ", frequency: 915 MHz, power: 1 mW, gain: 0 dBi}\n")));
        files.put(
                "10001-transmitters.json",
                () -> bytes("{\"transmitters\": [\n"
                        + lines(
                                10_000,
                                i -> "{\"id\": \"t" + i + "\", \"frequency\": \"915 MHz\", \"eirp\": \"1 mW\"},\n")
                        + "{}]}"));
        files.put("10001-transmitters.csv", () -> bytes(CSV_HEADER + lines(10_001, i -> "t" + i + ",915,10.5,2,20\n")));
        files.put(
                "10001-transmitters.xlsx",
                () -> Sheets.of(Sheets.HEADER + lines(10_001, i -> Sheets.row("t" + i, "915", "10.5", "2", "20"))));
        files.put("deep.yaml", () -> bytes("transmitters: " + "[".repeat(9_000_000)));
        files.put(
                "aliases.yaml",
                () -> bytes("a0: &a0 [x, x]\n"
                        + lines(40, i -> "a" + (i + 1) + ": &a" + (i + 1) + " [*a" + i + ", *a" + i + "]\n")));
        files.put("5-million-values.yaml", () -> bytes("name: [" + "a,".repeat(5_000_000) + "a]"));
        files.put("5-million-cells.csv", () -> bytes(CSV_HEADER + "1,".repeat(5_000_000)));
        files.put("long-id.yaml", () -> bytes("transmitters:\n- id: " + "a".repeat(9_000_000)));
        files.put("zip-bomb.xlsx", () -> withSizesOfOneByte(Sheets.of(" ".repeat(3 * InputFiles.MAX_BYTES))));
        return files;
    }

    static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Makes each record of the archive's directory understate its unpacked size. */
    private static byte[] withSizesOfOneByte(byte[] zip) {
        ByteBuffer buffer = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + 28 <= zip.length; at++) {
            if (buffer.getInt(at) == 0x02014b50) {
                buffer.putInt(at + 24, 1);
            }
        }
        return zip;
    }
}
