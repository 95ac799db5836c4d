package rfcheck.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import rfcheck.report.Json;
import rfcheck.report.Templates;

/** Sends pages, JSON and refusals. */
final class Replies {
    private Replies() {}

    static void text(Context ctx, String mediaType, String text) {
        ctx.contentType(mediaType + "; charset=utf-8").result(text.getBytes(StandardCharsets.UTF_8));
    }

    static void page(Context ctx, String template, Object model) {
        text(ctx, "text/html", Templates.render("web/" + template + ".jte", Map.of("page", model)));
    }

    static void json(Context ctx, JsonNode json) {
        text(ctx, "application/json", Json.indented(json));
    }

    static void refuse(Context ctx, int status, List<String> messages) {
        ctx.status(status);
        if (ctx.path().startsWith("/api/")) {
            json(ctx, JsonNodeFactory.instance.objectNode().put("error", String.join("\n", messages)));
        } else {
            page(ctx, "refusal", messages);
        }
    }
}
