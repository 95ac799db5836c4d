package rfcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import rfcheck.Fixtures;
import rfcheck.MadeUpDevices;
import rfcheck.engine.CheckOptions;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.report.Json;

class LoadTest {
    private static final int CLIENTS = 16;
    private static final int REQUESTS = 2000;

    /** @param answer the whole body of a result, or a part of a refusal */
    private record Exchange(String query, String body, int status, String answer) {}

    @Test
    void sixteenClientsGetTheRightAnswersAndMemoryDoesNotGrow() throws Exception {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        try (Workbench workbench = Workbench.start(0, () -> Fixtures.FILES)) {
            send(client, workbench, 0, 400);
            long before = heapInUse();
            assertThat(send(client, workbench, 400, REQUESTS)).isEqualTo(REQUESTS);
            // Keeping as little as 1.5 kB of each request would show; one result is some 30 kB.
            assertThat(heapInUse() - before).isLessThan(3_000_000);
        }
    }

    /** Returns how many were answered. No two requests are alike, so an answer meant for another would be noticed. */
    private static int send(HttpClient client, Workbench workbench, int first, int count) throws Exception {
        List<Integer> answered = Fixtures.atOnce(CLIENTS, thread -> {
            int own = 0;
            for (int n = first + thread; n < first + count; n += CLIENTS) {
                Exchange exchange = exchange(n);
                HttpRequest request = HttpRequest.newBuilder(
                                URI.create(workbench.url() + "api/check" + exchange.query()))
                        .POST(HttpRequest.BodyPublishers.ofString(exchange.body()))
                        .build();
                HttpResponse<String> response = client.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                        .join();
                assertThat(response.statusCode()).isEqualTo(exchange.status());
                if (exchange.status() == 200) {
                    assertThat(response.body()).isEqualTo(exchange.answer());
                } else {
                    assertThat(response.body()).contains("\"error\"", exchange.answer());
                }
                own++;
            }
            return own;
        });
        return answered.stream().mapToInt(Integer::intValue).sum();
    }

    private static Exchange exchange(int n) {
        String yaml = MadeUpDevices.yaml(n, 3, 1, n % 2 == 0 ? "25 cm" : "1 cm");
        return switch (n % 15) {
            case 0 -> new Exchange("", yaml + "key" + n + ": 1\n", 400, "unknown key 'key" + n + "'");
            case 5 -> new Exchange("", yaml.substring(0, yaml.length() - 3), 400, "not valid YAML");
            case 10 -> new Exchange("?regulation=none-" + n, yaml, 400, "unknown edition 'none-" + n + "'");
            default -> {
                Evaluation alone = Fixtures.CHECKER.check(Fixtures.file(yaml).device(), CheckOptions.DEFAULT);
                yield new Exchange("", yaml, 200, Json.indented(EvaluationJson.of(alone)));
            }
        };
    }

    private static long heapInUse() {
        // The serial collector leaves some dead objects in place on three full collections of four.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}
