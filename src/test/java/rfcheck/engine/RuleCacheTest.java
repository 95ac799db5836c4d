package rfcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.Fixtures;
import rfcheck.device.Device;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.Rulebook;

class RuleCacheTest {
    private static final String TRIALS = "rules/core/trials.drl";
    private static final Device RADIO = Fixtures.file(
                    "{distance: 25 cm, transmitters: [{id: tx, frequency: 900 MHz, power: 1 W, gain: 0 dBi}]}")
            .device();
    private static final Rulebook SHIPPED = Fixtures.CHECKER.rulebook();
    private static final Rulebook STRICTER = Rulebook.of(Fixtures.edited(
            Fixtures.FILES, TRIALS, "Outcome.of( $comparison, \"pass\" )", "Outcome.of( $comparison, \"fail\" )"));
    private static final List<SubjectResult> EXPECTED = subjects(Fixtures.CHECKER);

    @TempDir
    Path temp;

    @Test
    void storedRulesAreReadBackAndGiveTheSameResult() throws IOException {
        assertThat(run(SHIPPED)).isEqualTo(EXPECTED);
        Path stored = stored().get(0);
        Path original = Files.createLink(temp.resolve("original"), stored);
        assertThat(run(SHIPPED)).isEqualTo(EXPECTED);
        assertThat(Files.isSameFile(stored, original)).as("not written again").isTrue();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(cache())))
                .isEqualTo("rwx------");
    }

    @Test
    void rulesThatWereReadAheadServeTheirOwnKeyAlone() throws IOException {
        run(SHIPPED);
        Checker.readAhead(cache());
        Files.delete(stored().get(0));

        assertThat(run(STRICTER).get(0).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(run(SHIPPED)).isEqualTo(EXPECTED);
        assertThat(stored()).as("only the edited rules were compiled").hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"empty", "cut short", "altered"})
    void aDamagedFileIsReplaced(String damage) throws IOException {
        run(SHIPPED);
        Path stored = stored().get(0);
        String intact = Files.readString(stored, StandardCharsets.ISO_8859_1);
        String damaged = switch (damage) {
            case "empty" -> "";
            case "cut short" -> intact.substring(0, 1000);
            // Java would still read this, as rules that never pass anything.
            default -> intact.replace("\0\4pass", "\0\4fail");
        };
        assertThat(damaged).isNotEqualTo(intact);
        Files.writeString(stored, damaged, StandardCharsets.ISO_8859_1);
        assertThat(run(SHIPPED)).isEqualTo(EXPECTED);
        assertThat(Files.readString(stored, StandardCharsets.ISO_8859_1)).isNotEqualTo(damaged);
    }

    @Test
    void editedRulesAreNeverServedTheOldOnesEvenUnderTheirName() throws IOException {
        run(SHIPPED);
        Path old = stored().get(0);
        assertThat(run(STRICTER).get(0).verdict()).isEqualTo(Verdict.FAIL);
        Path edited =
                stored().stream().filter(file -> !file.equals(old)).findFirst().orElseThrow();
        Files.write(edited, Files.readAllBytes(old));
        assertThat(run(STRICTER).get(0).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aCacheThatCannotBeWrittenStopsNothing() throws IOException {
        run(SHIPPED);
        Path stored = stored().get(0);
        Files.delete(stored);
        Files.createDirectory(stored);
        assertThat(run(SHIPPED)).isEqualTo(EXPECTED);
        Path file = Files.writeString(temp.resolve("file"), "");
        assertThat(subjects(new Checker(SHIPPED, file.resolve("cache")))).isEqualTo(EXPECTED);
    }

    @Test
    void aFolderThatOthersCanWriteToIsNotUsed() throws IOException {
        Files.setPosixFilePermissions(Files.createDirectory(cache()), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(run(SHIPPED)).isEqualTo(EXPECTED);
        assertThat(stored()).isEmpty();
    }

    @Test
    void runsAtOnceLeaveOneWholeFile() throws Exception {
        assertThat(Fixtures.atOnce(4, thread -> run(SHIPPED))).containsOnly(EXPECTED);
        assertThat(stored()).hasSize(1);
        assertThat(run(SHIPPED)).isEqualTo(EXPECTED);
    }

    @Test
    void onlyTheNewestFilesAreKept() throws IOException {
        CacheFolder folder = new CacheFolder(cache());
        assertThat(folder.prepare()).isTrue();
        Path notOurs = Files.writeString(cache().resolve("notes.rules"), "");
        for (int i = 0; i < 70; i++) {
            folder.write("sha256:" + i, new byte[] {1});
            Files.setLastModifiedTime(cache().resolve("sha256-" + i + ".rules"), FileTime.fromMillis(1000L * i));
        }
        assertThat(stored()).hasSize(65).contains(notOurs);
        assertThat(folder.read("sha256:5")).isEmpty();
        assertThat(folder.read("sha256:6")).isPresent();
    }

    private Path cache() {
        return temp.resolve("cache");
    }

    private List<SubjectResult> run(Rulebook rulebook) {
        return subjects(new Checker(rulebook, cache()));
    }

    private static List<SubjectResult> subjects(Checker checker) {
        return checker.check(RADIO, Fixtures.under("fcc-2021")).results().get(0).subjects();
    }

    private List<Path> stored() throws IOException {
        try (Stream<Path> files = Files.list(cache())) {
            return files.toList();
        }
    }
}
