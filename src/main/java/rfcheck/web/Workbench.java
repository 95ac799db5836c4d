package rfcheck.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import jakarta.servlet.ServletException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;
import rfcheck.source.Problem;
import rfcheck.source.Product;

/** The server. It listens on the loopback address only. */
public final class Workbench implements AutoCloseable {
    static final String ADDRESS = "127.0.0.1";
    /** A form can hold the largest device twice, as text and as a file. */
    static final int MAX_FORM_BYTES = 2 * InputFiles.MAX_BYTES + 1024 * 1024;

    private static final Map<String, String> ASSETS =
            Map.of("workbench.css", "text/css", "workbench.js", "text/javascript", "icon.svg", "image/svg+xml");

    private final Javalin server;

    private Workbench(Javalin server) {
        this.server = server;
    }

    /**
     * Starts serving.
     *
     * @param port 0 for any free port
     * @param rulebook asked on every request, so that an edit on disk shows on reload
     * @throws BadInputException if the port cannot be used
     */
    public static Workbench start(int port, Supplier<RulebookFiles> rulebook) {
        Position option = Position.of("--port");
        if (port < 0 || port > 65535) {
            throw new BadInputException(
                    option, port + " is not a port; give a number from 1 to 65535, or 0 for any free one");
        }
        try {
            return new Workbench(Javalin.create(config -> configure(config, new LiveRulebook(rulebook)))
                    .start(ADDRESS, port));
        } catch (JavalinBindException e) {
            throw new BadInputException(
                    option, "port " + port + " is already in use, or needs privileges; choose another with --port");
        }
    }

    /** Returns the address to open in a browser. */
    public String url() {
        return "http://" + ADDRESS + ":" + server.port() + "/";
    }

    /** Waits until the server has stopped. */
    public void await() throws InterruptedException {
        server.jettyServer().server().join();
    }

    @Override
    public void close() {
        server.stop();
    }

    private static void configure(JavalinConfig config, LiveRulebook rulebook) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.prefer405over404 = true;
        config.http.maxRequestSize = MAX_FORM_BYTES;
        // All in memory: an upload must never be spooled to disk.
        config.jetty.multipartConfig.maxInMemoryFileSize(MAX_FORM_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxTotalRequestSize(MAX_FORM_BYTES, SizeUnit.BYTES);
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize(MAX_FORM_BYTES));

        CheckRoutes check = new CheckRoutes(rulebook);
        RulebookRoutes rules = new RulebookRoutes(rulebook);
        config.routes.before(Guard::admit);
        config.routes.get("/", check::open);
        config.routes.post("/", check::submit);
        config.routes.post("/download/{kind}", check::download);
        config.routes.get("/rules", rules::edition);
        config.routes.get("/rules/{id}", rules::edition);
        config.routes.get("/compare", rules::compare);
        config.routes.post("/api/check", new Api(rulebook)::check);
        ASSETS.forEach((name, type) -> config.routes.get(
                "/assets/" + name, ctx -> Replies.text(ctx, type, Product.resourceText("web/" + name))));

        config.routes.exception(
                BadInputException.class,
                (e, ctx) -> Replies.refuse(
                        ctx, 400, e.problems().stream().map(Problem::toString).toList()));
        config.routes.exception(LiveRulebook.BrokenException.class, (e, ctx) -> Replies.refuse(ctx, 500, e.lines()));
        config.routes.exception(
                HttpResponseException.class,
                (e, ctx) -> Replies.refuse(ctx, e.getStatus(), List.of(String.valueOf(e.getMessage()))));
        config.routes.exception(
                ServletException.class,
                (e, ctx) -> Replies.refuse(ctx, 400, List.of("the form is malformed or too large")));
        config.routes.exception(Exception.class, Workbench::fault);
    }

    private static void fault(Exception fault, Context ctx) {
        Replies.refuse(ctx, 500, List.of("internal error: " + fault));
    }
}
