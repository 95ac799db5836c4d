package rfcheck.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.util.JavalinBindException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.web.http.Guard;
import rfcheck.web.http.LabAccess;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.Requests;
import rfcheck.web.http.Workload;

/** The server. It listens on the loopback address only. */
public final class Workbench implements AutoCloseable {
    private final Javalin server;
    private final Workload workload;

    private Workbench(Javalin server, Workload workload) {
        this.server = server;
        this.workload = workload;
    }

    /**
     * Starts serving.
     *
     * @param port 0 for any free port
     * @param rulebook asked on every request, so that an edit on disk shows on reload
     * @throws BadInputException if the port cannot be used
     */
    public static Workbench start(int port, Supplier<RulebookFiles> rulebook) {
        return start(port, new LiveRulebook(rulebook, UnaryOperator.identity()), LabAccess.NONE);
    }

    /** Starts serving, and lets those with access change the rulebook's lab folder. */
    public static Workbench start(int port, LiveRulebook rulebook, LabAccess access) {
        Position option = Position.of("--port");
        if (port < 0 || port > 65535) {
            throw new BadInputException(
                    option, port + " is not a port; give a number from 1 to 65535, or 0 for any free one");
        }
        Workload workload = new Workload();
        try {
            Javalin server = Javalin.create(config -> {
                configure(config);
                Routes.add(config.routes, workload, rulebook, access);
            });
            return new Workbench(server.start(Guard.ADDRESS, port), workload);
        } catch (JavalinBindException e) {
            workload.close();
            throw new BadInputException(
                    option, "port " + port + " is already in use, or needs privileges; choose another with --port");
        }
    }

    /** Returns the address to open in a browser. */
    public String url() {
        return "http://" + Guard.ADDRESS + ":" + server.port() + "/";
    }

    /** Waits until the server has stopped. */
    public void await() throws InterruptedException {
        server.jettyServer().server().join();
    }

    @Override
    public void close() {
        server.stop();
        workload.close();
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.prefer405over404 = true;
        config.http.maxRequestSize = Requests.MAX_BYTES;
        // All in memory: an upload must never be spooled to disk.
        config.jetty.multipartConfig.maxInMemoryFileSize(Requests.MAX_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxTotalRequestSize(Requests.MAX_BYTES, SizeUnit.BYTES);
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize(Requests.MAX_BYTES));
    }
}
