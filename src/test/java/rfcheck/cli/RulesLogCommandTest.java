package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.merge.MergeStrategy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;
import rfcheck.rulebook.RulebookFiles;

class RulesLogCommandTest {
    static final RulebookFiles FILES = RulebookFiles.inFolder(Fixtures.RELEASED.resolve("rulebook"));
    static final String FCC = DiffCommandTest.FCC;
    static final String AMENDMENT = """
            format: 2
            id: ours
            revision: 1
            extends: fcc-2021
            title: Ours
            tables:
              mpe-general:
                citation: Order 1
                source: The order
                basis: official
                rows:
                  - {f: 30000-100000, S: 0.5, averaging: 30}
            """;

    @TempDir
    Path folder;

    private Git git;
    private RulebookFiles files = FILES;

    @BeforeEach
    void start() throws Exception {
        git = Git.init().setDirectory(folder.toFile()).setInitialBranch("main").call();
        Fixtures.write(files, folder);
        DiffCommandTest.commit(git, "Start");
    }

    @AfterEach
    void close() {
        git.close();
    }

    private String commit(String message, String path, String from, String to) throws Exception {
        files = Fixtures.edited(files, path, from, to);
        Fixtures.write(files, folder);
        return DiffCommandTest.commit(git, message);
    }

    private Run log(String... args) {
        return Run.of(
                Stream.concat(Stream.of("rules", "log", "--rulebook", folder, "--format", "json"), Stream.of(args))
                        .toArray());
    }

    private List<String> messages(String... args) {
        Run run = log(args);
        assertThat(run.status()).as(run.err()).isZero();
        return run.json().path("entries").findValuesAsText("message");
    }

    @Test
    void listsWhatChangedTheMeaningThroughAnyFile() throws Exception {
        commit("Reformat", FCC, "S: f/1500", "S: (f) / 1500.0");
        String halving = commit("Halve\n\nBy order.", FCC, "1500.0", "3000");
        commit("Reword a rule", "rules/core/verdicts.drl", "neither exempt nor", "not exempt, and not");
        commit("Comment", "rules/core/verdicts.drl", "package", "// A remark.\npackage");

        assertThat(messages("fcc-2021")).containsExactly("Reword a rule", "Halve\n\nBy order.", "Start");
        assertThat(messages("fcc-2021-kdb-v06", "mpe-general")).containsExactly("Halve\n\nBy order.", "Start");
        assertThat(messages("fcc-2021", "mpe-occupational")).containsExactly("Start");
        JsonNode entry = log("fcc-2021", "mpe").json().at("/entries/0");
        assertThat(List.of("/commit", "/author", "/edition", "/changes/0/direction", "/changes/0/max_factor"))
                .map(key -> entry.at(key).asText())
                .containsExactly(halving, "Test <test@example.com>", "fcc-2021", "stricter", "0.5");
        assertThat(log("fcc-2021", "mpee").err()).contains("no revision has a clause");
        assertThat(log("fcc-2012").status()).isEqualTo(2);
    }

    @Test
    void aChangeMadeWhileTheFileWasBrokenIsNotLost() throws Exception {
        commit("Break", FCC, "S: f/1500", "S: f/150 +");
        commit("Mend", FCC, "f/150 +", "f/150");

        JsonNode entries = log("fcc-2021").json().path("entries");

        assertThat(entries.findValuesAsText("message")).containsExactly("Mend", "Break", "Start");
        assertThat(entries.get(0).toString()).contains("looser", "its changes since commit");
        assertThat(entries.get(1).toString()).contains("does not load");
    }

    @Test
    void aMergeIsListedOnlyIfItDoesMoreThanJoin() throws Exception {
        for (MergeStrategy strategy : List.of(MergeStrategy.RECURSIVE, MergeStrategy.OURS)) {
            boolean drops = strategy == MergeStrategy.OURS;
            git.checkout().setCreateBranch(true).setName(strategy.getName()).call();
            commit("On a branch", FCC, drops ? "SAR: 1.6" : "S: f/1500", drops ? "SAR: 1.2" : "S: f/3000");
            git.checkout().setName("main").call();
            Files.writeString(folder.resolve("notes.txt"), strategy.getName());
            DiffCommandTest.commit(git, "Aside");
            git.merge()
                    .include(git.getRepository().resolve(strategy.getName()))
                    .setStrategy(strategy)
                    .setCommit(false)
                    .call();
            DiffCommandTest.commit(git, drops ? "Drop it" : "Join it");
        }

        assertThat(messages("fcc-2021")).containsExactly("Drop it", "On a branch", "On a branch", "Start");
    }

    @Test
    void saysWhatAHistoryLacks() throws Exception {
        String last = commit("Halve", FCC, "S: f/1500", "S: f/3000");
        ObjectId oldText = git.getRepository().resolve("HEAD~1:" + FCC);
        Path config = folder.resolve(".git/config");

        Files.writeString(folder.resolve(FCC), FILES.text(FCC).orElseThrow());
        assertThat(log("fcc-2021").err()).contains("differ in meaning from the last commit");

        Files.writeString(folder.resolve(".git/shallow"), last + "\n");
        assertThat(log("fcc-2021").err()).contains("shallow clone");
        assertThat(messages("fcc-2021")).isEmpty();
        assertThat(Run.of("diff", "all@HEAD~1", "all", "--rulebook", folder).err())
                .contains("shallow clone");
        Files.delete(folder.resolve(".git/shallow"));

        Files.delete(folder.resolve(".git/objects/" + oldText.name().substring(0, 2) + "/"
                + oldText.name().substring(2)));
        Files.writeString(config, Files.readString(config) + "[remote \"origin\"]\n\tpromisor = true\n");
        assertThat(log())
                .satisfies(
                        run -> assertThat(run.status()).isEqualTo(2),
                        run -> assertThat(run.err()).contains("partial clone"));

        Files.writeString(config, "[core]\n\trepositoryformatversion = 1\n[extensions]\n\tobjectformat = sha256\n");
        assertThat(log().err()).contains("sha256", "JGit cannot read");
    }

    @Test
    void followsALabsOwnRepositoryAndItsParents(@TempDir Path lab) throws Exception {
        Path edition =
                Files.createDirectories(lab.resolve("regulations/fcc/ours")).resolve("edition.yaml");
        try (Git own = Git.init().setDirectory(lab.toFile()).call()) {
            Files.writeString(edition, AMENDMENT);
            DiffCommandTest.commit(own, "Amend");
            Files.writeString(edition, AMENDMENT.replace("0.5", "0.25"));
            DiffCommandTest.commit(own, "Tighten");
        }
        commit("Halve the parent", FCC, "S: f/1500", "S: f/3000");

        assertThat(messages("ours", "mpe", "--lab", lab.toString()))
                .containsExactlyInAnyOrder("Amend", "Tighten", "Halve the parent");
    }
}
