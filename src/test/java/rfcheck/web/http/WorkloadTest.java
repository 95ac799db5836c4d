package rfcheck.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Large work here waits on a latch, so that nothing depends on how long anything takes. */
@Timeout(300)
class WorkloadTest {
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Workload workload = new Workload();
    private final Semaphore started = new Semaphore(0);
    private final CountDownLatch finish = new CountDownLatch(1);
    private final CountDownLatch dropped = new CountDownLatch(1);
    private Javalin server;

    @BeforeEach
    void start() {
        server = Javalin.create(config -> {
                    config.routes.post("/api/work", workload.bounded(this::work));
                    config.routes.exception(
                            HttpResponseException.class,
                            (e, ctx) -> Replies.refuse(ctx, e.getStatus(), List.of(e.getMessage())));
                })
                .start(Guard.ADDRESS, 0);
    }

    @AfterEach
    void stop() {
        finish.countDown();
        server.stop();
        workload.close();
    }

    @Test
    void ofSixLargeRequestsTwoAreTakenAndASmallOneGetsThroughMeanwhile() throws Exception {
        CountDownLatch refused = new CountDownLatch(4);
        List<CompletableFuture<HttpResponse<String>>> large = Stream.generate(
                        () -> post("large" + " ".repeat(300_000)).whenComplete((answer, error) -> refused.countDown()))
                .limit(6)
                .toList();
        refused.await();
        started.acquire();
        assertThat(post("small").get().body()).isEqualTo("done");
        assertThat(started.availablePermits()).as("a second one running").isZero();

        finish.countDown();
        List<HttpResponse<String>> answers =
                large.stream().map(CompletableFuture::join).toList();
        assertThat(answers).map(HttpResponse::statusCode).containsExactlyInAnyOrder(200, 200, 503, 503, 503, 503);
        assertThat(answers).filteredOn(answer -> answer.statusCode() == 503).allSatisfy(answer -> {
            assertThat(answer.headers().firstValue("Retry-After")).contains("5");
            assertThat(answer.body()).contains("\"error\": \"the server is busy");
        });
    }

    @Test
    void workForAClientThatHasLeftStopsAndFreesItsPlace() throws Exception {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.getOutputStream()
                    .write("POST /api/work HTTP/1.1\r\nHost: localhost\r\nContent-Length: 5\r\n\r\nlarge"
                            .getBytes(StandardCharsets.UTF_8));
            started.acquire();
        }
        assertThat(dropped.await(2, TimeUnit.MINUTES)).isTrue();
        finish.countDown();
        assertThat(post("large").get().body()).isEqualTo("done");
    }

    @Test
    void runningOutOfMemoryIsSaidInTheUsualJson() throws Exception {
        HttpResponse<String> answer = post("greedy").get();
        assertThat(answer.statusCode()).isEqualTo(503);
        assertThat(answer.body()).contains("\"error\"", "memory");
    }

    private void work(Context ctx) throws IOException {
        String kind = new String(Requests.body(ctx, 1_000_000), StandardCharsets.UTF_8).strip();
        if (kind.equals("greedy")) {
            throw new OutOfMemoryError();
        }
        if (kind.equals("large")) {
            Workload.large(ctx);
            started.release();
            try {
                finish.await();
            } catch (InterruptedException e) {
                dropped.countDown();
            }
        }
        ctx.result("done");
    }

    private CompletableFuture<HttpResponse<String>> post(String body) {
        return client.sendAsync(
                HttpRequest.newBuilder(URI.create("http://" + Guard.ADDRESS + ":" + server.port() + "/api/work"))
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
