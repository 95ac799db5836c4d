package rfcheck.rulebook;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.clause.Attribute;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.rulebook.manual.ManualText;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Spelling;

/**
 * One version of one authority's rules.
 *
 * @param authority a short key that successive editions share, such as {@code fcc}
 * @param regulator the authority's name for readers
 * @param effective its first day; null if it has none
 * @param chosenByDate whether it is used when the user names no edition
 * @param manualLanguages the languages in which a user manual states the separation distance
 * @param provisions its tables, constants and statements, with those that it inherits or imports
 * @param files the paths of every file that the digest covers, its own YAML first
 * @param parent the id of the edition that it extends; null if there is none
 * @param maintainerNotes remarks for those who keep the edition, which no result shows
 * @param droppedCases the names of its parent's case files that it does not inherit
 * @param attributes those that it declares, inherits or needs for what it imports, by name
 * @param errata the lab's corrections to it and to what it builds on; {@code files} and {@code digest} cover them
 * @param uncorrectedDigest the digest without the errata, which is what a lock holds
 * @param manual its own and its parents' sentences for a user manual
 */
public record Edition(
        String id,
        int revision,
        String title,
        String authority,
        String regulator,
        @Nullable LocalDate effective,
        boolean chosenByDate,
        @Nullable Succession supersedes,
        List<String> manualLanguages,
        List<String> notes,
        List<Provision> provisions,
        List<RuleFile> rules,
        List<String> files,
        String digest,
        Position position,
        @Nullable String parent,
        List<String> maintainerNotes,
        List<String> droppedCases,
        Map<String, Attribute> attributes,
        List<Erratum> errata,
        String uncorrectedDigest,
        ManualText manual) {
    /** The first version of the edition file format, which every release of rfcheck reads. */
    public static final int FORMAT = 1;

    public static final int LATEST_FORMAT = 2;
    public static final String FILE_NAME = "edition.yaml";

    /** Under {@code without}, stands for every case file of the parent. */
    public static final String ALL_CASES = "*.cases.yaml";

    public Edition {
        manualLanguages = List.copyOf(manualLanguages);
        notes = List.copyOf(notes);
        provisions = List.copyOf(provisions);
        rules = List.copyOf(rules);
        files = List.copyOf(files);
        maintainerNotes = List.copyOf(maintainerNotes);
        droppedCases = List.copyOf(droppedCases);
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        errata = List.copyOf(errata);
    }

    public Edition(
            String id,
            int revision,
            String title,
            String authority,
            String regulator,
            @Nullable LocalDate effective,
            boolean chosenByDate,
            @Nullable Succession supersedes,
            List<String> manualLanguages,
            List<String> notes,
            List<Provision> provisions,
            List<RuleFile> rules,
            List<String> files,
            String digest,
            Position position,
            @Nullable String parent,
            List<String> maintainerNotes,
            List<String> droppedCases) {
        this(
                id,
                revision,
                title,
                authority,
                regulator,
                effective,
                chosenByDate,
                supersedes,
                manualLanguages,
                notes,
                provisions,
                rules,
                files,
                digest,
                position,
                parent,
                maintainerNotes,
                droppedCases,
                Map.of(),
                List.of(),
                digest,
                ManualText.NONE);
    }

    public Edition(
            String id,
            int revision,
            String title,
            String authority,
            String regulator,
            @Nullable LocalDate effective,
            boolean chosenByDate,
            @Nullable Succession supersedes,
            List<String> manualLanguages,
            List<String> notes,
            List<Provision> provisions,
            List<RuleFile> rules,
            List<String> files,
            String digest,
            Position position) {
        this(
                id,
                revision,
                title,
                authority,
                regulator,
                effective,
                chosenByDate,
                supersedes,
                manualLanguages,
                notes,
                provisions,
                rules,
                files,
                digest,
                position,
                null,
                List.of(),
                List.of());
    }

    /**
     * A link between an edition and the edition that it supersedes or is superseded by.
     *
     * @param acceptedUntil the last day on which the regulator still accepted the older edition; null if there was no
     * overlap
     */
    public record Succession(String edition, @Nullable LocalDate acceptedUntil, Position position) {}

    /** Returns the path of the edition's own file, from the rulebook's root. */
    public String path() {
        return position.file();
    }

    /** Returns the id of the edition that it supersedes. */
    public Optional<String> supersededId() {
        return Optional.ofNullable(supersedes).map(Succession::edition);
    }

    /** Returns the errata that correct this edition itself, not one that it builds on. */
    public List<Erratum> ownErrata() {
        return errata.stream().filter(erratum -> erratum.corrects().equals(id)).toList();
    }

    /** Returns the edition's folder, from the rulebook's root. */
    public String folder() {
        return position.file().substring(0, position.file().lastIndexOf('/'));
    }

    /** Tells whether the edition comes from a lab's folder rather than from the rulebook. */
    public boolean inLab() {
        return RulebookFiles.isInLab(position.file());
    }

    /** Tells whether a position is in this edition's own file, or in an erratum that corrects this edition. */
    public boolean states(Position where) {
        return where.file().equals(position.file())
                || ownErrata().stream().anyMatch(erratum -> erratum.path().equals(where.file()));
    }

    public Optional<Provision> provision(String provisionId) {
        return provisions.stream()
                .filter(provision -> provision.id().equals(provisionId))
                .findFirst();
    }

    /** Returns the provision with this id. An unknown id is reported as bad input at {@code named}. */
    public Provision requireProvision(String provisionId, Position named) {
        List<String> ids = provisions.stream().map(Provision::id).toList();
        String unknown = id + " has no table, constant or statement '" + provisionId + "'; ";
        return provision(provisionId)
                .orElseThrow(() -> new BadInputException(named, unknown + Spelling.advice(provisionId, ids)));
    }

    public Edition with(List<Provision> others) {
        return new Edition(
                id,
                revision,
                title,
                authority,
                regulator,
                effective,
                chosenByDate,
                supersedes,
                manualLanguages,
                notes,
                others,
                rules,
                files,
                digest,
                position,
                parent,
                maintainerNotes,
                droppedCases,
                attributes,
                errata,
                uncorrectedDigest,
                manual);
    }

    public List<Table> tables() {
        return provisions.stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .toList();
    }

    /** Returns the provisions under each clause name. */
    public Map<String, List<Provision>> clauses() {
        return provisions.stream()
                .collect(Collectors.groupingBy(
                        provision -> provision.heading().clause(), LinkedHashMap::new, Collectors.toList()));
    }
}
