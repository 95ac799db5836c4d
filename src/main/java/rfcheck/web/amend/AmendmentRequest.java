package rfcheck.web.amend;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.web.check.Work;
import rfcheck.web.yaml.TreeJson;

/**
 * What the amendment page sends. All of it is text for YAML values: it can name no file and hold no rule.
 *
 * @param parentDigest the digest of the edition whose cells the user saw
 * @param cells the changed texts, by provision and then by the cell's name
 * @param saved the digest of the file that this page saved earlier; else empty
 * @param devices the user's own, to run under both editions
 */
record AmendmentRequest(
        String parentDigest,
        String id,
        String title,
        String effective,
        String citation,
        String source,
        String basis,
        Map<String, Map<String, String>> cells,
        String saved,
        @Nullable List<Work> devices) {
    private static final int MOST_CELLS = 2000;
    private static final int MOST_DEVICES = 30;

    AmendmentRequest {
        Stream.of(parentDigest, id, title, effective, citation, source, basis, saved)
                .forEach(Objects::requireNonNull);
        cells.values().forEach(changed -> changed.values().forEach(Objects::requireNonNull));
        devices = devices == null ? null : List.copyOf(devices);
    }

    List<Work> works() {
        return devices == null ? List.of() : devices;
    }

    void checkLimits() {
        if (cells.values().stream().mapToInt(Map::size).sum() > MOST_CELLS || works().size() > MOST_DEVICES) {
            throw new BadInputException(TreeJson.PAGE, "more than the limit of 2,000 changed cells, or of 30 devices");
        }
        Stream.concat(
                        Stream.of(id, title, effective, citation, source, basis),
                        cells.values().stream().flatMap(changed -> changed.values().stream()))
                .forEach(text -> Limits.NAME_LENGTH.check(text.length(), TreeJson.PAGE));
    }

    /** Names what must still be given before the file may leave the page. */
    List<String> missing() {
        return Stream.of(
                        Map.entry("a changed value", cells.values().stream().allMatch(Map::isEmpty)),
                        Map.entry("an id", id.isBlank()),
                        Map.entry("a title", title.isBlank()),
                        Map.entry("the citation", citation.isBlank()),
                        Map.entry("the source", source.isBlank()))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }
}
