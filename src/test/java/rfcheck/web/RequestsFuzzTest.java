package rfcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rfcheck.Fixtures;
import rfcheck.source.Fuzz;

/** A damaged request from a page is answered or refused, and is never an internal error. */
class RequestsFuzzTest {
    private static final String TABLE = """
            {"name": "a.csv", "reading": ["--cell", "row 2, column C=21", "--leave-out", "row 4", "--header", "row 1"],
             "text": "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),EIRP (mW)\\na,915,20,2,20,150\\nb,2450,9,1,20,10\\nAdd 3 dB",
             "edits": [{"options": ["--accept-unread"]}, {"options": ["--forget", "--table", "1"]},
               {"row": 0, "of": "a", "key": "gain", "value": "3 dBi"}]}
            """;
    private static final String POSITIONS = """
            {"name": "a.yaml", "text": "transmitters: [{id: a, frequency: 915 MHz, eirp: 1 W, positions: {back: {distance: 5 mm}}}]",
             "edits": [{"row": 0, "key": "positions/back/sar_1g", "value": "1 W/kg"},
               {"row": 0, "key": "positions/back/peak_mm", "value": "1; 2; 3"},
               {"key": "positions/top/distance", "value": "2 cm"}, {"key": "attributes/installation", "value": "fixed"}]}
            """;
    private static final String AMENDMENT = """
            {"parentDigest": "%s", "id": "ours", "title": "t", "effective": "", "citation": "c", "source": "s",
             "basis": "official", "saved": "", "erratum": false, "cells": {
               "exempt-sar": {"pasted": "MHz\\t5\\t10\\n300\\t40\\t100\\n2450\\t2\\t6", "between_distances": "linear"},
               "+low": {"kind": "threshold", "title": "t", "covers": "100-6000", "value": "2 mW", "duty": "< 1 %%",
                 "attribute": "use", "answer": "toy", "answers": "toy, other", "question": "Which?"}}}
            """.formatted(
            Fixtures.CHECKER.rulebook().find("ised-rss102-6").orElseThrow().digest());
    private static final List<String> TOKENS = Fuzz.words(
            "null true [] {} \"\" , / = -1 row key options positions attributes factor scales --cell --set --sheet \\n \\t");
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static Workbench workbench;

    @BeforeAll
    static void start() {
        workbench = Workbench.start(0, () -> Fixtures.FILES);
    }

    @AfterAll
    static void stop() {
        workbench.close();
    }

    static Stream<Arguments> requests() {
        return Stream.of(
                Arguments.of("work", TABLE),
                Arguments.of("work", POSITIONS),
                Arguments.of("work/source?at=row+2", TABLE),
                Arguments.of("work/review", TABLE),
                Arguments.of("rules/ised-rss102-6/amend/file", AMENDMENT));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("requests")
    void aDamagedRequestIsAnsweredOrRefused(String path, String sample) throws Exception {
        HttpResponse<String> sound = post(path, sample);
        assertThat(sound.statusCode()).as(sound.body()).isEqualTo(200);

        Random random = new Random(Long.getLong("fuzz.seed", 28) + path.hashCode());
        for (int round = 0; round < 15 * Integer.getInteger("fuzz.times", 1); round++) {
            String body = Fuzz.mutate(sample, TOKENS, random);
            HttpResponse<String> response = post(path, body);
            assertThat(response.statusCode()).as(response.body() + body).isLessThan(500);
        }
    }

    private static HttpResponse<String> post(String path, String body) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(workbench.url() + path))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
