package rfcheck.web.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;
import rfcheck.source.InputFiles;

/** Reads requests, within their limits. */
public final class Requests {
    /** A form can hold the largest device twice, as text and as a file. */
    public static final int MAX_BYTES = 2 * InputFiles.MAX_BYTES + 1024 * 1024;

    /** A request with a larger body goes to the lane for large work, whatever its content. */
    private static final int SMALL_BYTES = 256 * 1024;

    static final ObjectMapper MAPPER = new ObjectMapper();

    private Requests() {}

    public static byte[] body(Context ctx, int limit) throws IOException {
        // Read before the request waits or is refused: a client that is still sending would miss the answer.
        byte[] body = ctx.req().getInputStream().readNBytes(limit + 1);
        if (body.length > limit) {
            throw tooLarge();
        }
        arrived(ctx, body.length);
        return body;
    }

    /** Reads the JSON that one of the pages sent. */
    public static <T> T json(Context ctx, Class<T> type) throws IOException {
        try {
            T value = MAPPER.readValue(body(ctx, MAX_BYTES), type);
            if (value != null) {
                return value;
            }
        } catch (JsonProcessingException malformed) {
            // Refused below. Jackson's message would name Java classes.
        }
        throw new BadRequestResponse("the request is not what this page sends; reload the page");
    }

    public static boolean isFromScript(Context ctx) {
        return "application/json".equals(ctx.contentType());
    }

    /** Call after reading a body. Starts watching for a disconnect, and moves a large request to the large lane. */
    public static void arrived(Context ctx, long bytes) {
        Workload.dropIfAbandoned(ctx);
        if (bytes > SMALL_BYTES) {
            Workload.large(ctx);
        }
    }

    /** Returns a query parameter, or an empty text. */
    public static String query(Context ctx, String name) {
        return Objects.requireNonNullElse(ctx.queryParam(name), "").strip();
    }

    public static ContentTooLargeResponse tooLarge() {
        return new ContentTooLargeResponse("the file is larger than the limit of 10 MB");
    }
}
