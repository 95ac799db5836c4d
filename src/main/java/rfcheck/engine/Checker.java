package rfcheck.engine;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.engine.cap.Caps;
import rfcheck.engine.unread.UnreadRuns;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Stated;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RuleFile;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.lint.Faults;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.thread.TwoThreads;

/**
 * Checks devices against a rulebook. Thread-safe; rules are compiled once and shared.
 *
 * <pre>{@code
 * Checker checker = new Checker(Rulebook.bundled());
 * Verdict verdict = checker.check(Path.of("gateway.yaml")).verdict();
 * }</pre>
 *
 * <p>DRL is code: build a checker only on a rulebook that the user chose.
 */
public final class Checker {
    private static final RuleCache IN_MEMORY = new RuleCache(null);
    private static final int SMALL_DEVICE = 200;

    private final Rulebook rulebook;
    private final RuleCache cache;
    private final Map<String, Supplier<CompiledRules>> byDigest = new ConcurrentHashMap<>();
    private final Map<String, PreparedEdition> prepared = new ConcurrentHashMap<>();
    private final Caps caps;

    public Checker(Rulebook rulebook) {
        this(rulebook, IN_MEMORY);
    }

    /** Also keeps compiled rules in a private folder, which makes the next process start sooner. */
    public Checker(Rulebook rulebook, Path cacheFolder) {
        this(rulebook, new RuleCache(cacheFolder));
    }

    private Checker(Rulebook rulebook, RuleCache cache) {
        this.rulebook = rulebook;
        this.cache = cache;
        this.caps = new Caps(rulebook.files());
    }

    /**
     * Preloads a cache folder's most recently used rules. A new process can call this on a spare thread at start-up.
     */
    public static void readAhead(Path cacheFolder) {
        RuleCache.readAhead(cacheFolder);
    }

    public Rulebook rulebook() {
        return rulebook;
    }

    /**
     * Reads a device file or table, and runs it under the editions that the file or the date choose.
     *
     * @throws BadInputException with every problem in the file
     */
    public Evaluation check(Path deviceFile) {
        return check(DeviceFile.open(deviceFile, ReadOptions.NONE).device(), CheckOptions.DEFAULT);
    }

    /**
     * Runs a device under the editions that the options, the file or the date choose.
     *
     * @throws BadInputException for an unknown edition, a date with no edition, or a broken rulebook
     */
    public Evaluation check(Device device, CheckOptions options) {
        Stated<LocalDate> date = date(device, options);
        CheckOptions settled = settled(device, options, date.value());
        List<String> warnings = new ArrayList<>();
        device.warnings().forEach(warning -> warnings.add(warning.toString()));
        List<EditionResult> results = checkUnderEach(device, editions(device, options, date), settled);
        UnreadRuns.requireDistanceUnlessPassed(device, results);
        for (EditionResult result : results) {
            Edition edition = result.edition();
            rulebook.dateWarning(edition, date.value()).ifPresent(warnings::add);
            rulebook.lockWarning(edition).ifPresent(warnings::add);
            result.warnings().forEach(warning -> warnings.add(edition.id() + ": " + warning));
        }
        warnings.addAll(caps.warnings(device, results));
        return new Evaluation(device, date.value(), settled.confirmedOnly(), results, warnings, settled.margin());
    }

    /** Runs a device under one edition of this rulebook, with the lab's margin. */
    public EditionResult check(Device device, Edition edition, LocalDate date, boolean confirmedOnly) {
        return check(device, edition, new CheckOptions(List.of(), date, confirmedOnly));
    }

    /**
     * Runs a device under the given edition of this rulebook, ignoring any editions that the options name.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public EditionResult check(Device device, Edition edition, CheckOptions options) {
        LocalDate date = date(device, options).value();
        CheckOptions settled = settled(device, options, date);
        Attributes.requireDeclared(device, edition, rulebook);
        return inRulebook(() -> prepare(edition, date).judge(device, date, settled.confirmedOnly(), settled.margin()));
    }

    /**
     * Compiles an edition's rules without running them, and returns them.
     *
     * @throws BadInputException for each DRL error, and each rule that names a clause the edition lacks
     */
    public List<DrlRule> compile(Edition edition) {
        return inRulebook(() -> compiled(edition, false, List.of()).rules);
    }

    /**
     * Uses two threads for the first check, which is mostly start-up work. A large device stays on one thread, because
     * two runs at once would need twice the heap.
     */
    private List<EditionResult> checkUnderEach(Device device, List<Edition> editions, CheckOptions options) {
        List<Supplier<EditionResult>> runs = editions.stream()
                .<Supplier<EditionResult>>map(edition -> () -> check(device, edition, options))
                .toList();
        return prepared.isEmpty() && device.transmitters().size() <= SMALL_DEVICE
                ? TwoThreads.run(runs)
                : runs.stream().map(Supplier::get).toList();
    }

    /** Completes the options with the date, the device file's confirmed-only setting and the lab's default margin. */
    private CheckOptions settled(Device device, CheckOptions options, LocalDate date) {
        Decibels margin = options.margin();
        if (margin == null && rulebook.marginDb().isPresent()) {
            margin = new Decibels(rulebook.marginDb().getAsDouble());
        }
        return new CheckOptions(options.regulations(), date, options.confirmedOnly() || device.confirmedOnly(), margin);
    }

    @SuppressWarnings("ReferenceEquality") // Editions with one digest can differ in the lab's confirmations.
    private PreparedEdition prepare(Edition edition, LocalDate date) {
        Faults faults = rulebook.faults(edition, date);
        // Only the outdated faults depend on the date, so an edition with none can be reused for any date.
        boolean onAnyDate = faults.outdated().isEmpty();
        PreparedEdition known = prepared.get(edition.id());
        if (onAnyDate && known != null && known.edition == edition) {
            return known;
        }
        PreparedEdition fresh =
                new PreparedEdition(edition, faults, (plain, safeguards) -> compiled(edition, plain, safeguards));
        if (onAnyDate) {
            prepared.put(edition.id(), fresh);
        }
        return fresh;
    }

    private CompiledRules compiled(Edition edition, boolean plainDevice, List<String> safeguards) {
        Supplier<List<RuleFile>> listed = () -> IdleRules.without(edition, plainDevice);
        String name = edition.digest() + plainDevice;
        CompiledRules own = byDigest.computeIfAbsent(name, key -> compileOnce(edition, listed.get()))
                .get();
        return safeguards.isEmpty()
                ? own
                : byDigest.computeIfAbsent(
                                name + safeguards,
                                key -> compileOnce(edition, Safeguards.added(listed.get(), own, safeguards)))
                        .get();
    }

    /** Remembers a compile error too, so that broken rules are not compiled again for each device in a folder. */
    private Supplier<CompiledRules> compileOnce(Edition edition, List<RuleFile> files) {
        try {
            CompiledRules rules = cache.get(files);
            rules.requireClausesOf(edition);
            return () -> rules;
        } catch (BadInputException broken) {
            return () -> {
                throw broken;
            };
        }
    }

    private <T> T inRulebook(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new BadInputException(rulebook.files().locate(e.problems()));
        }
    }

    private static Stated<LocalDate> date(Device device, CheckOptions options) {
        if (options.asOf() != null) {
            return new Stated<>(options.asOf(), options.asOf().toString(), Position.of("--as-of"));
        }
        return device.date() != null ? device.date() : Stated.byDefault(LocalDate.now(ZoneId.systemDefault()), "today");
    }

    private List<Edition> editions(Device device, CheckOptions options, Stated<LocalDate> date) {
        List<Stated<String>> named = options.regulations().isEmpty()
                ? device.regulations()
                : options.regulations().stream()
                        .map(id -> new Stated<>(id, id, Position.of("--regulation")))
                        .toList();
        if (named.isEmpty()) {
            return rulebook.inForce(date.value(), positionOf(date));
        }
        Problems problems = new Problems();
        Map<String, Edition> editions = new LinkedHashMap<>();
        for (Stated<String> id : named) {
            try {
                editions.put(id.value(), rulebook.edition(id.value(), positionOf(id)));
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        problems.throwIfAny();
        return List.copyOf(editions.values());
    }

    private Position positionOf(Stated<?> stated) {
        return stated.position() != null
                ? stated.position()
                : Position.of(rulebook.files().place());
    }
}
