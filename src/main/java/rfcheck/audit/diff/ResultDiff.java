package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.FactorRange;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.runs.ProbeDevices;
import rfcheck.audit.diff.runs.ResultEffect;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.audit.diff.runs.ThresholdProbe;
import rfcheck.audit.impact.Shift;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.Exposure;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Statement;
import rfcheck.source.BadInputException;
import rfcheck.source.yaml.YamlOutput;

/**
 * Finds whether changed rules are stricter or looser. Runs both editions on the same devices, and reports each kind of
 * changed result.
 */
final class ResultDiff {
    /** For each kind of changed ratio, how many transmitters are run again between the old value and the new. */
    private static final int RETRIES = 2;

    private final PlacedEdition before;
    private final PlacedEdition after;
    private final Checker checkerBefore;
    private final Checker checkerAfter;
    private final Map<Group, List<Seen>> groups = new LinkedHashMap<>();

    /** The key that groups effects: a check and a direction. */
    private record Group(String check, Direction direction) {}

    /**
     * An effect and the device that showed it. {@code forEveryUse} is true if the same transmitters were run for each
     * tier and body part.
     */
    private record Seen(ResultEffect effect, DeviceFile file, boolean forEveryUse) {
        Shift shift() {
            return effect.shift();
        }
    }

    private ResultDiff(PlacedEdition before, PlacedEdition after, Checker checkerBefore, Checker checkerAfter) {
        this.before = before;
        this.after = after;
        this.checkerBefore = checkerBefore;
        this.checkerAfter = checkerAfter;
    }

    /** Compares trial results. Runs nothing unless {@code found} has a DRL change or the rules' conditions differ. */
    static List<Change> between(
            PlacedEdition before,
            PlacedEdition after,
            RunnableRules runnable,
            List<Change> found,
            Consumer<String> note) {
        RulebookFiles cases = runnable.cases();
        if (cases == null
                || (found.stream().allMatch(change -> change.textDiff().isEmpty())
                        && conditions(before).equals(conditions(after)))) {
            return List.of();
        }
        Checker was = runnable.checkerFor(before).orElse(null);
        Checker is = runnable.checkerFor(after).orElse(null);
        if (was == null || is == null) {
            note.accept(
                    "What the changed rules do is not known: DRL that did not come with rfcheck runs only with --trust.");
            return List.of();
        }
        ResultDiff diff = new ResultDiff(before, after, was, is);
        try {
            diff.runAll(List.of(before.rulebook().files(), after.rulebook().files(), cases));
        } catch (BadInputException broken) {
            note.accept("What the changed rules do is not known, since they do not run: "
                    + broken.problems().get(0));
            return List.of();
        }
        if (diff.groups.isEmpty()) {
            note.accept("Trial runs show no changed result. Other devices may show one.");
        }
        Set<String> renumbered = found.stream()
                .filter(change -> change.kind() == Kind.LIMIT || change.kind() == Kind.THRESHOLD)
                .map(Change::clause)
                .collect(Collectors.toSet());
        return diff.groups.entrySet().stream()
                .flatMap(group -> diff.changes(
                        group.getKey(),
                        group.getValue(),
                        renumbered.contains(group.getKey().check())))
                .toList();
    }

    /** Returns the conditions that the rules read: each provision's usage, and each statement's frequencies. */
    private static Set<String> conditions(PlacedEdition side) {
        return side.edition().provisions().stream()
                .filter(provision -> provision instanceof Statement
                        || provision.heading().usage().isShared())
                .map(provision -> provision.heading().clause() + " "
                        + provision.heading().usage().text()
                        + (provision instanceof Statement statement
                                ? new Extent(statement.frequencies(), null, false).inWords()
                                : ""))
                .collect(Collectors.toSet());
    }

    private void runAll(List<RulebookFiles> places) {
        ProbeDevices.forEveryUse(before.edition(), after.edition()).forEach(file -> run(file, true));
        ProbeDevices.others(before.edition(), after.edition()).forEach(this::runIfAccepted);
        List<DeviceFile> others =
                new ArrayList<>(ProbeDevices.ofCases(List.of(before.edition(), after.edition()), places));
        groups.values().stream()
                .filter(group -> group.stream().noneMatch(seen -> seen.shift().changesVerdict()))
                .flatMap(group -> group.stream()
                        .filter(seen -> seen.effect().settingBetween().isPresent())
                        .sorted(Comparator.comparingInt(
                                seen -> seen.shift().before().verdict() == Verdict.PASS ? 1 : 0))
                        .limit(RETRIES))
                .forEach(seen -> others.add(seen.file()
                        .only(seen.shift().subject())
                        .with(seen.effect().settingBetween().stream().toList())));
        others.forEach(this::runIfAccepted);
    }

    private void runIfAccepted(DeviceFile file) {
        try {
            run(file, false);
        } catch (BadInputException refused) {
            // Skip the device. It may use something that only one edition defines, such as a new attribute value.
        }
    }

    private void run(DeviceFile file, boolean forEveryUse) {
        // Use no margin, so that a difference between two labs' margins is not reported as a rule change.
        CheckOptions options = new CheckOptions(List.of(), ThresholdProbe.DATE, false, new Decibels(0));
        List<SubjectResult> was = checkerBefore
                .check(ProbeDevices.under(before.edition(), file), before.edition(), options)
                .subjects();
        List<SubjectResult> is = checkerAfter
                .check(ProbeDevices.under(after.edition(), file), after.edition(), options)
                .subjects();
        for (int i = 0; i < is.size(); i++) {
            for (ResultEffect effect :
                    ResultEffect.of(new Shift("", "", ThresholdProbe.DATE, was.get(i), is.get(i), "", ""))) {
                groups.computeIfAbsent(
                                new Group(effect.check(), Direction.stricterIf(effect.stricter())),
                                unused -> new ArrayList<>())
                        .add(new Seen(effect, file, forEveryUse));
            }
        }
    }

    /**
     * Returns one change for each pair of old and new verdicts in the group. If no verdict changed, reports the
     * changed finding, unless the clause's numbers changed too ({@code renumbered}).
     */
    private Stream<Change> changes(Group group, List<Seen> all, boolean renumbered) {
        Map<String, List<Seen>> turns = all.stream()
                .filter(seen -> seen.shift().changesVerdict())
                .collect(Collectors.groupingBy(
                        seen -> "a verdict changes from "
                                + seen.shift().before().verdict().label() + " to "
                                + seen.shift().after().verdict().label(),
                        TreeMap::new,
                        Collectors.toList()));
        if (turns.isEmpty() && !renumbered) {
            turns.put("a finding changes, though no verdict did", all);
        }
        return turns.entrySet().stream().map(turn -> {
            Seen example = turn.getValue().stream()
                    .min(Comparator.comparingInt(
                            seen -> seen.shift().after().members().size()))
                    .orElseThrow();
            Magnitude.Instance instance = new Magnitude.Instance(
                    Map.of(),
                    "under " + after.edition().id() + ": " + example.effect().findings(),
                    smallDevice(example));
            boolean turned = example.shift().changesVerdict();
            return Change.of(
                            Kind.RULE,
                            turned ? Aspect.VERDICT : Aspect.FINDING,
                            group.direction(),
                            turn.getKey() + ", which is " + group.direction().label())
                    .addressedTo(audience(example.effect(), all))
                    .measuring(new Magnitude(null, null, renumbered ? null : factors(all), instance, false));
        });
    }

    private static String smallDevice(Seen seen) {
        DeviceFile file = seen.file().only(seen.shift().subject());
        boolean alone = file.device().transmitters().size() == 1;
        return YamlOutput.flow(alone ? file.tree().without("simultaneous") : file.tree());
    }

    private static @Nullable FactorRange factors(List<Seen> all) {
        DoubleSummaryStatistics factors = all.stream()
                .filter(Seen::forEveryUse)
                .flatMap(seen -> Stream.ofNullable(seen.effect().factor()))
                .mapToDouble(factor -> Double.parseDouble(Numbers.show(factor, 9)))
                .summaryStatistics();
        return factors.getCount() == 0 ? null : new FactorRange(factors.getMin(), factors.getMax());
    }

    private static Audience audience(ResultEffect effect, List<Seen> all) {
        List<Device> devices = all.stream()
                .filter(Seen::forEveryUse)
                .map(Seen::file)
                .distinct()
                .map(DeviceFile::device)
                .toList();
        List<Exposure> tiers = devices.stream()
                .map(device -> device.exposure().value())
                .distinct()
                .toList();
        return new Audience(
                effect.check(),
                effect.title(),
                tiers.size() == 1 ? tiers.get(0) : null,
                devices.stream()
                        .map(device -> device.transmitters().get(0).body().value())
                        .distinct()
                        .sorted()
                        .toList());
    }
}
