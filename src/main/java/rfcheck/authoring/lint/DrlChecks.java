package rfcheck.authoring.lint;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.Exposure;
import rfcheck.device.ReadOptions;
import rfcheck.engine.Checker;
import rfcheck.engine.DrlRule;
import rfcheck.engine.drl.ParsedRules;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.RuleFile;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** Checks that the rules compile and run, and that every provision and every rule file is used. */
final class DrlChecks {
    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("(?s)\"(?:[^\"\\\\\n]++|\\\\.)*+\"|//[^\n]*|/\\*.*?\\*/");
    private static final Pattern CLAUSE = Pattern.compile("\\bClause\\s*\\(([^)]*)");
    private static final Pattern STRING = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern SALIENCE = Pattern.compile("\\bsalience\\b");

    /**
     * A device that fires most rules. Some errors appear only at run time, such as a constant with no unit where a
     * rule needs a distance. The transmitter 'near' is within lambda/2pi.
     */
    private static final String PROBE = """
            exposure: %s
            distance: 1 cm
            transmitters:
              - {id: low, frequency: 1 MHz, power: 1 W, gain: 0 dBi, distance: 1 m}
              - {id: near, frequency: 100 MHz, power: 10 mW, gain: 0 dBi, distance: 30 cm}
              - {id: mobile, frequency: 900 MHz, power: 1 W, gain: 0 dBi, distance: 20 cm}
              - {id: limb, frequency: 2450 MHz, power: 0.5 mW, gain: 0 dBi, body: limb}
              - {id: implant, frequency: 403 MHz, power: 0.5 mW, gain: 0 dBi, body: implant}
              - {id: tested, frequency: 1900 MHz, power: 0.2 W, gain: 0 dBi, sar: 0.5 W/kg}
              - {id: faint, frequency: 28 GHz, power: 0.5 mW, gain: 0 dBi}
              - {id: measured, frequency: 28 GHz, power: 0.1 W, gain: 0 dBi, power_density: 1 W/m2}
            simultaneous:
              - {id: spaced, transmitters: [limb, faint], spacing: 1 m}
              - {id: mixed, transmitters: [low, mobile, limb, tested, measured]}
            """;

    /** A day on which every table is in effect. */
    private static final LocalDate PROBE_DATE = LocalDate.of(9999, 12, 31);

    private final Findings findings;
    private final Set<String> read = new HashSet<>();

    DrlChecks(Findings findings) {
        this.findings = findings;
    }

    /** Reads every DRL file, also those of editions that do not load. */
    void checkFiles(RulebookFiles files) {
        ruleFiles(files).forEach(this::checkText);
    }

    void check(Edition edition, Checker checker) {
        edition.rules().forEach(this::checkText);
        try {
            List<DrlRule> rules = checker.compile(edition);
            // Skip the probe if the edition's files have findings, since it would report the same fault again.
            boolean sound = !findings.anyIn(edition.files());
            checkClausesUsed(edition, rules);
            SafeguardChecks safeguards = new SafeguardChecks(checker.rulebook(), edition, rules, findings);
            safeguards.checkCore();
            safeguards.checkEvidence();
            for (Exposure tier : sound ? List.of(Exposure.values()) : List.<Exposure>of()) {
                byte[] probe = PROBE.formatted(tier.label()).getBytes(StandardCharsets.UTF_8);
                Device device =
                        DeviceFile.of("probe.yaml", probe, ReadOptions.NONE).device();
                safeguards.checkNearField(checker.check(device, edition, PROBE_DATE, false), "near", "low");
            }
        } catch (BadInputException refusal) {
            findings.add(Kind.DRL, refusal);
        }
    }

    void checkAllUsed(Rulebook rulebook) {
        ruleFiles(rulebook.files())
                .filter(file -> rulebook.editions().stream()
                        .noneMatch(edition -> edition.files().contains(file.path())))
                .forEach(file -> findings.add(
                        Kind.UNUSED,
                        Position.of(file.path(), 1),
                        "no edition uses this file, so its rules never run; list it under an edition's 'rules', or"
                                + " delete it"));
    }

    private void checkText(RuleFile file) {
        if (!read.add(file.path())) {
            return;
        }
        try {
            ParsedRules.in(file);
        } catch (BadInputException refusal) {
            findings.add(Kind.DRL, refusal);
        }
        List<String> lines = blank(file.text(), true).lines().toList();
        IntStream.range(0, lines.size())
                .filter(i -> SALIENCE.matcher(lines.get(i)).find())
                .forEach(i -> findings.add(
                        Kind.SALIENCE,
                        Position.of(file.path(), i + 1),
                        "'salience' makes a verdict depend on the order of firing; remove it, and let the rule wait for"
                                + " the fact or the Stage that it needs"));
    }

    private void checkClausesUsed(Edition edition, List<DrlRule> rules) {
        Set<String> used = rules.stream()
                .flatMap(rule -> CLAUSE.matcher(blank(rule.text(), false)).results())
                .flatMap(pattern -> STRING.matcher(pattern.group(1)).results())
                .map(name -> name.group(1))
                .collect(Collectors.toSet());
        for (Provision provision : edition.provisions()) {
            Heading heading = provision.heading();
            boolean named = provision instanceof Statement statement
                    && !statement.unevaluated().isEmpty();
            if (!named && !heading.usage().isShared() && !used.contains(heading.clause())) {
                boolean own = heading.position().file().equals(edition.path());
                findings.add(
                        Kind.UNUSED,
                        own
                                ? heading.position()
                                : findings.keyOf(edition, edition.parent() == null ? "imports" : "without"),
                        "no rule of " + edition.id() + " asks for the clause '" + heading.clause() + "', so '"
                                + heading.id()
                                + "' is never applied; correct its 'clause', add the DRL file to 'rules',"
                                + " or remove it");
            }
        }
    }

    /** Blanks out comments, and strings too if asked, keeping the lines. */
    static String blank(String drl, boolean strings) {
        return STRING_OR_COMMENT
                .matcher(drl)
                .replaceAll(match -> strings || !match.group().startsWith("\"")
                        ? match.group().replaceAll("[^\n]", " ")
                        : "$0");
    }

    private static Stream<RuleFile> ruleFiles(RulebookFiles files) {
        return files.texts().entrySet().stream()
                .filter(file -> file.getKey().endsWith(".drl"))
                .map(file -> new RuleFile(file.getKey(), file.getValue()));
    }
}
