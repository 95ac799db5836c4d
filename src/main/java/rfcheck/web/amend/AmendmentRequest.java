package rfcheck.web.amend;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.web.check.Work;
import rfcheck.web.yaml.TreeJson;

/**
 * What the amendment page sends. Every text becomes a YAML value, so a request cannot name a file or contain DRL.
 *
 * @param parentDigest the digest of the edition whose cells the user saw
 * @param title for an erratum, its reason
 * @param cells the changed texts, by provision and then by the cell's name
 * @param saved the digest of the draft that this page opened or saved earlier; else empty
 * @param opened that draft's id
 * @param cases the text of the amendment's test cases
 * @param devices the user's devices, to run under both editions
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
        String opened,
        boolean erratum,
        String cases,
        List<Work> devices) {
    private static final int MOST_CELLS = 2000;
    private static final int MOST_DEVICES = 30;
    private static final int LONGEST_PASTE = 10_000;
    private static final int LONGEST_CASES = 200_000;

    AmendmentRequest {
        Stream.of(parentDigest, id, title, effective, citation, source, basis, saved)
                .forEach(Objects::requireNonNull);
        cells.values().forEach(changed -> changed.values().forEach(Objects::requireNonNull));
        opened = Objects.requireNonNullElse(opened, "");
        cases = Objects.requireNonNullElse(cases, "");
        devices = List.copyOf(Objects.requireNonNullElse(devices, List.of()));
    }

    void checkLimits() {
        if (cells.values().stream().mapToInt(Map::size).sum() > MOST_CELLS || devices.size() > MOST_DEVICES) {
            throw new BadInputException(TreeJson.PAGE, "more than the limit of 2,000 changed cells, or of 30 devices");
        }
        Stream.concat(
                        Stream.of(id, title, effective, citation, source, basis),
                        cells.values().stream()
                                .flatMap(changed -> changed.entrySet().stream())
                                .filter(cell -> !cell.getKey().equals(EditableTable.PASTED))
                                .map(Map.Entry::getValue))
                .forEach(text -> Limits.NAME_LENGTH.check(text.length(), TreeJson.PAGE));
        if (cases.length() > LONGEST_CASES
                || cells.values().stream()
                        .anyMatch(changed ->
                                changed.getOrDefault(EditableTable.PASTED, "").length() > LONGEST_PASTE)) {
            throw new BadInputException(
                    TreeJson.PAGE,
                    "more than the limit of 10,000 characters in a pasted grid, or of 200,000 in the cases");
        }
    }

    /** Lists the fields that must be filled in before the amendment can be saved or downloaded. */
    List<String> missing() {
        boolean changes = !cells.values().stream().allMatch(Map::isEmpty);
        return Stream.of(
                        Map.entry("a changed value", !changes && saved.isEmpty()),
                        Map.entry(erratum ? "a name" : "an id", id.isBlank()),
                        Map.entry(erratum ? "the reason" : "a title", title.isBlank()),
                        Map.entry("the citation", changes && citation.isBlank()),
                        Map.entry("the source", changes && source.isBlank()))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }
}
