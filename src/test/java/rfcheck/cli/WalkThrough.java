package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows a Markdown page as its reader would, in a folder that stands for the checkout, so that the page cannot rot.
 *
 * <p>A {@code console} block holds commands after {@code "$ "}, each followed by all that it prints: standard output,
 * then standard error. A line of {@code ...} stands for any lines, and {@code ...} within a line for any text. A
 * command must exit with 0 unless {@code $ echo $?} comes next and shows another status.
 *
 * <p>A {@code diff} block edits the file named by {@code +++ PATH}. Hunks are parted by {@code @@} lines and each must
 * match in exactly one place; a file that does not exist is created. Other blocks are only for reading.
 */
final class WalkThrough {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    private static final Pattern REDIRECTED = Pattern.compile("(.*) > (\\S+)");
    private static final String RULEBOOK_PROPERTY = "rfcheck.rulebook";
    private static final String SHOW_STATUS = "echo $?";

    private final Path folder;
    private final Map<String, Handler> handlers = new HashMap<>();
    private final Set<String> laterFiles = new HashSet<>();
    private final List<String> commands = new ArrayList<>();

    /** Stands in for a program. It gets the words after the program's name as the page has them. */
    @FunctionalInterface
    interface Handler {
        Run run(List<String> arguments) throws Exception;
    }

    /** The folder is both the working folder and, as under the launcher, the default rulebook. */
    WalkThrough(Path folder) {
        this.folder = folder.toAbsolutePath();
        on("rfcheck", this::rfcheck).on("./rfcheck", this::rfcheck).on("cp", this::copy);
    }

    WalkThrough on(String program, Handler handler) {
        handlers.put(program, handler);
        return this;
    }

    /** Names files that a command will create, since an argument is taken for a path only if it exists. */
    WalkThrough creating(String... names) {
        laterFiles.addAll(List.of(names));
        return this;
    }

    /** Runs the page's commands and edits in order, and returns the commands. */
    List<String> follow(Path page) throws Exception {
        Matcher block = BLOCK.matcher(Files.readString(page).replace("\r\n", "\n"));
        while (block.find()) {
            if (block.group(1).equals("console")) {
                session(block.group(2));
            } else if (block.group(1).equals("diff")) {
                edit(block.group(2));
            }
        }
        assertThat(commands).as("the commands of %s", page).isNotEmpty();
        return List.copyOf(commands);
    }

    private void session(String text) throws Exception {
        assertThat(text).as("a console block").startsWith("$ ");
        List<String> steps = List.of(text.substring(2).split("(?m)^\\$ ", -1));
        for (int i = 0; i < steps.size(); i++) {
            List<String> parts = List.of(steps.get(i).split("\n", 2));
            String command = parts.get(0);
            if (command.equals(SHOW_STATUS)) {
                continue;
            }
            Run run = run(command);
            String printed = (run.out() + run.err())
                    .replace(folder + folder.getFileSystem().getSeparator(), "");
            assertThat(shows(parts.get(1), printed))
                    .withFailMessage("$ %s%nThe page shows:%n%s%nbut it printed:%n%s", command, parts.get(1), printed)
                    .isTrue();
            String next = i + 1 < steps.size() ? steps.get(i + 1) : "";
            String status = next.startsWith(SHOW_STATUS)
                    ? next.substring(SHOW_STATUS.length()).strip()
                    : "0";
            assertThat(run.status()).as("the status of %s", command).isEqualTo(Integer.parseInt(status));
        }
    }

    private Run run(String command) throws Exception {
        Matcher redirected = REDIRECTED.matcher(command);
        if (redirected.matches()) {
            Run run = run(redirected.group(1));
            Files.writeString(folder.resolve(redirected.group(2)), run.out());
            return new Run(run.status(), "", run.err());
        }
        List<String> words = WORD.matcher(command)
                .results()
                .map(word ->
                        Objects.requireNonNullElse(word.group(3), word.group().replaceAll("^.|.$", "")))
                .toList();
        commands.add(command);
        return Objects.requireNonNull(handlers.get(words.get(0)), () -> "no handler for: " + command)
                .run(words.subList(1, words.size()));
    }

    private static boolean shows(String shown, String printed) {
        String pattern = shown.stripTrailing()
                .lines()
                .map(line -> line.strip().equals("...")
                        ? "(?s:.*?)(?<![^\n])"
                        : Stream.of(line.split("\\.\\.\\.", -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(".*", "", "\n")))
                .collect(Collectors.joining());
        String text = printed.isBlank() ? "" : printed.stripTrailing() + "\n";
        return text.matches(pattern);
    }

    private void edit(String diff) throws IOException {
        Matcher header = Pattern.compile("(?:--- .*\n)?\\+\\+\\+ (?:b/)?(.*)\n").matcher(diff);
        assertThat(header.lookingAt())
                .as("'+++ PATH' at the start of%n%s", diff)
                .isTrue();
        Path file = folder.resolve(header.group(1));
        String text = "\n" + (Files.exists(file) ? Files.readString(file) : "");
        for (String hunk : diff.substring(header.end()).split("(?m)^@@.*\n", -1)) {
            if (!hunk.isEmpty()) {
                assertThat(text).as("%s, to be edited", header.group(1)).containsOnlyOnce(side(hunk, "+"));
                text = text.replace(side(hunk, "+"), side(hunk, "-"));
            }
        }
        Files.createDirectories(file.getParent());
        Files.writeString(file, text.substring(1));
    }

    /** Returns a hunk's whole lines, leaving out those that carry the other side's mark. */
    private static String side(String hunk, String otherMark) {
        return hunk.lines()
                .filter(line -> !line.startsWith(otherMark))
                .map(line -> line.replaceFirst("^.", "") + "\n")
                .collect(Collectors.joining("", "\n", ""));
    }

    private Run rfcheck(List<String> arguments) {
        System.setProperty(RULEBOOK_PROPERTY, folder.toString());
        try {
            // The first word is a command, although "rules" is also a folder.
            return Run.of(IntStream.range(0, arguments.size())
                    .mapToObj(i -> i == 0 ? arguments.get(i) : inFolder(arguments.get(i)))
                    .toArray());
        } finally {
            System.clearProperty(RULEBOOK_PROPERTY);
        }
    }

    /** A JVM cannot change its working folder, so a path, alone or after an {@code @}, is made absolute. */
    private String inFolder(String argument) {
        int start = argument.indexOf('@') + 1;
        String path = argument.substring(start);
        boolean isPath = laterFiles.contains(path) || Files.exists(folder.resolve(path));
        return isPath ? argument.substring(0, start) + folder.resolve(path) : argument;
    }

    private Run copy(List<String> arguments) throws IOException {
        Files.copy(folder.resolve(arguments.get(0)), folder.resolve(arguments.get(1)));
        return new Run(0, "", "");
    }
}
