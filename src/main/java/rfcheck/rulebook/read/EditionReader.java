package rfcheck.rulebook.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.clause.Attribute;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.rulebook.manual.ManualText;
import rfcheck.source.BadInputException;
import rfcheck.source.Digests;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;
import rfcheck.source.Trees;

/** Reads editions in full, each once and only when asked, with what it inherits and imports. Thread-safe. */
public final class EditionReader {
    private final RulebookFiles files;
    private final Map<String, EditionHeader> headers;
    private final List<ErratumFile> errata;
    private final Map<String, Supplier<Resolved>> resolved = new HashMap<>();
    private final Map<String, Offer> standalone = new HashMap<>();
    private final List<String> chain = new ArrayList<>();

    /**
     * An edition that has been read, with the data needed to extend it or import from it.
     *
     * @param sources the edition files that it was built from, its own first
     */
    private record Resolved(Edition edition, List<Written> provisions, RuleList rules, List<String> sources) {}

    /** The provisions that can be imported from an edition, with their files, attributes and errata. */
    private record Offer(
            List<Written> provisions, List<String> sources, Map<String, Attribute> attributes, List<Erratum> errata) {}

    /** Creates a reader. Also reads the lab's errata, and adds their problems to {@code problems}. */
    public EditionReader(RulebookFiles files, Map<String, EditionHeader> headers, Problems problems) {
        this.errata = ErratumFile.in(files, headers.keySet(), problems);
        this.files = files;
        this.headers = headers;
    }

    /**
     * Reads an edition of the index.
     *
     * @throws BadInputException with every problem in it, or in one that it builds on
     */
    public synchronized Edition read(EditionHeader header) {
        return resolve(header).edition();
    }

    /**
     * Returns a provision's YAML keys, including inherited keys. The items of {@code rows} match the table's rows by
     * index.
     */
    public synchronized Node.Mapping keysOf(EditionHeader header, String provisionId) {
        return resolve(header).provisions().stream()
                .filter(written -> written.id().equals(provisionId))
                .findFirst()
                .orElseThrow()
                .keys();
    }

    private Resolved resolve(EditionHeader header) {
        Supplier<Resolved> known = resolved.get(header.id());
        if (known == null) {
            chain.add(header.id());
            try {
                Resolved read = assemble(header);
                known = () -> read;
            } catch (BadInputException refusal) {
                known = () -> {
                    throw refusal;
                };
            } finally {
                chain.remove(header.id());
            }
            resolved.put(header.id(), known);
        }
        return known.get();
    }

    private Resolved assemble(EditionHeader header) {
        Problems problems = new Problems();
        Fields fields = fields(header, problems);
        String path = header.position().file();
        List<String> sources = new ArrayList<>(List.of(path));
        List<Written> provisions = new ArrayList<>();
        RuleList rules = new RuleList(files, RulebookFiles.isInLab(path));
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        Set<Erratum> corrections = new LinkedHashSet<>();
        Edition parent = null;
        if (header.parent() != null) {
            Resolved extended = resolve(lender(header.parent(), header.parentPosition()));
            parent = extended.edition();
            sources.addAll(extended.sources());
            provisions.addAll(extended.provisions());
            rules.inherit(extended.rules());
            attributes.putAll(parent.attributes());
            corrections.addAll(parent.errata());
        }
        List<String> droppedCases = drop(fields, provisions, rules);
        int before = problems.count();
        List<Written> taken = new ArrayList<>();
        for (Offer imported : imports(fields, problems)) {
            provisions.removeIf(old ->
                    imported.provisions().stream().anyMatch(other -> other.id().equals(old.id())));
            sources.addAll(imported.sources());
            imported.attributes().forEach(attributes::putIfAbsent);
            corrections.addAll(imported.errata());
            taken.addAll(imported.provisions());
        }
        provisions.addAll(taken);
        UsageReader.attributes(fields, problems).forEach(declared -> attributes.put(declared.name(), declared));
        // If an import failed, its amendments would be misreported as new provisions with missing keys.
        if (problems.count() == before || header.format() == 1) {
            addOwn(header.format(), fields, provisions, problems);
        }
        for (ErratumFile erratum : problems.count() == before ? errataOf(header) : List.<ErratumFile>of()) {
            corrections.add(erratum.over(provisions));
            UsageReader.attributes(erratum.fields(problems), problems)
                    .forEach(declared -> attributes.put(declared.name(), declared));
            addOwn(Edition.LATEST_FORMAT, erratum.fields(problems), provisions, problems);
        }
        refuseClashes(provisions, problems);
        rules.add(fields, header.format(), problems);

        List<String> paths = Stream.concat(
                        header.format() == 1
                                ? sources.stream()
                                : sources.stream().distinct(),
                        rules.paths().stream())
                .toList();
        List<String> withErrata = Stream.concat(
                        paths.stream(), corrections.stream().map(Erratum::path))
                .toList();
        String digest = digest(paths);
        Edition edition = new Edition(
                header.id(),
                header.revision(),
                fields.text("title").orElse(""),
                header.authority(),
                fields.text("regulator").orElse(parent == null ? "" : parent.regulator()),
                header.effective(),
                header.isChosenByDate(),
                header.supersedes(),
                fields.has("manual_languages")
                        ? fields.parsedList("manual_languages", ValueParsers.oneOf(Map.of("en", "en", "fr", "fr")))
                        : parent == null ? List.of("en") : parent.manualLanguages(),
                fields.has("notes") || parent == null
                        ? fields.parsedList("notes", Function.identity())
                        : parent.notes(),
                provisions.stream().map(Written::provision).toList(),
                rules.rules(),
                withErrata,
                corrections.isEmpty() ? digest : digest(withErrata),
                header.position(),
                header.parent(),
                fields.parsedList("maintainer_notes", Function.identity()),
                droppedCases,
                attributes,
                List.copyOf(corrections),
                digest,
                fields.node("manual")
                        .map(node -> ManualText.read(node, problems))
                        .orElse(ManualText.NONE)
                        .over(parent == null ? ManualText.NONE : parent.manual()));
        problems.throwIfAny();
        UsageReader.checkReferences(edition, problems);
        problems.throwIfAny();
        return new Resolved(
                edition, provisions, rules, sources.stream().distinct().toList());
    }

    private String digest(List<String> paths) {
        return Digests.ofTexts(
                paths.stream().map(path -> files.text(path).orElseThrow()).toList());
    }

    private List<ErratumFile> errataOf(EditionHeader header) {
        return errata.stream()
                .filter(erratum -> erratum.corrects().equals(header.id()))
                .toList();
    }

    private Fields fields(EditionHeader header, Problems problems) {
        String path = header.position().file();
        return EditionHeader.fields(Trees.yaml(files.text(path).orElseThrow(), path, problems), problems);
    }

    /**
     * Returns the header of an edition to extend or import from. Throws for an unknown id, a cycle or too long a
     * chain.
     */
    private EditionHeader lender(String id, Position position) {
        EditionHeader header = headers.get(id);
        if (header == null) {
            throw new BadInputException(position, EditionIndex.unknown(id, headers.keySet()));
        }
        Optional<String> fault = EditionIndex.chainFault(chain, id);
        if (fault.isPresent()) {
            throw new BadInputException(position, fault.get());
        }
        return header;
    }

    /**
     * Removes the provisions and rules listed under 'without'. Returns the listed case files, for the case runner to
     * skip.
     */
    private static List<String> drop(Fields fields, List<Written> provisions, RuleList rules) {
        List<String> known = Stream.concat(provisions.stream().map(Written::id), rules.names().stream())
                .toList();
        List<String> names = fields.parsedList(
                "without",
                name -> name.endsWith(RulebookFiles.CASES)
                        ? name
                        : Spelling.require(name, known, "'" + name + "' is not inherited"));
        provisions.removeIf(provision -> names.contains(provision.id()));
        names.forEach(rules::remove);
        return names.stream().filter(name -> name.endsWith(RulebookFiles.CASES)).toList();
    }

    /** Returns what is imported from each edition under 'imports', with the attributes and errata that apply to it. */
    private List<Offer> imports(Fields fields, Problems problems) {
        Fields imports = ValueParsers.open(fields, "imports", problems);
        List<Offer> imported = new ArrayList<>();
        for (String id : ValueParsers.keys(fields, "imports")) {
            try {
                Offer offer = offer(id, imports.position(id));
                Map<String, Written> byId = new HashMap<>();
                offer.provisions().forEach(provision -> byId.put(provision.id(), provision));
                List<Written> taken = imports.parsedList(id, ValueParsers.oneOf(byId));
                Map<String, Attribute> tested = new LinkedHashMap<>();
                taken.stream()
                        .flatMap(one -> one.provision().heading().usage().attributeTests())
                        .forEach(test -> tested.computeIfAbsent(test.name(), offer.attributes()::get));
                imported.add(new Offer(
                        taken,
                        offer.sources(),
                        tested,
                        offer.errata().stream()
                                .filter(erratum -> taken.stream()
                                        .anyMatch(one -> erratum.provisions().contains(one.id())))
                                .toList()));
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        return imported;
    }

    private Offer offer(String id, Position named) {
        EditionHeader other = headers.get(id);
        if (other != null && other.format() == 1) {
            return standalone.computeIfAbsent(id, unused -> ownProvisions(other));
        }
        Resolved lent = resolve(lender(id, named));
        return new Offer(
                lent.provisions(),
                lent.sources(),
                lent.edition().attributes(),
                lent.edition().errata());
    }

    /**
     * Reads only the provisions in a format 1 file itself. Its imports are not followed, so two such files may import
     * from each other.
     */
    private Offer ownProvisions(EditionHeader header) {
        Problems problems = new Problems();
        List<Written> provisions = new ArrayList<>();
        addOwn(header.format(), fields(header, problems), provisions, problems);
        List<Erratum> corrections = new ArrayList<>();
        for (ErratumFile erratum : errataOf(header)) {
            if (provisions.stream().anyMatch(own -> erratum.provisions().contains(own.id()))) {
                corrections.add(erratum.over(provisions));
                addOwn(Edition.LATEST_FORMAT, erratum.fields(problems), provisions, problems);
            }
        }
        problems.throwIfAny();
        return new Offer(provisions, List.of(header.position().file()), Map.of(), corrections);
    }

    private static void addOwn(int format, Fields fields, List<Written> provisions, Problems problems) {
        ProvisionReader reader = new ProvisionReader(problems);
        List<String> amendable =
                format == 1 ? List.of() : provisions.stream().map(Written::id).toList();
        for (String section : ProvisionReader.SECTIONS) {
            for (Node.Entry entry : fields.entries(section)) {
                int index = amendable.indexOf(entry.key());
                if (index >= 0) {
                    reader.amend(provisions.get(index), section, entry).ifPresent(read -> provisions.set(index, read));
                } else if (!amendable.isEmpty()
                        && entry.value() instanceof Node.Mapping keys
                        && keys.get("title").isEmpty()) {
                    problems.add(
                            entry.position(),
                            "'" + entry.key()
                                    + "' is not inherited, and a new provision needs a 'title'; to amend one, "
                                    + Spelling.advice(entry.key(), amendable));
                } else {
                    reader.read(section, entry).ifPresent(provisions::add);
                }
            }
        }
    }

    /** Refuses two provisions of one clause that could apply to the same transmitter. */
    private static void refuseClashes(List<Written> provisions, Problems problems) {
        for (int i = 0; i < provisions.size(); i++) {
            Heading later = provisions.get(i).provision().heading();
            for (Written provision : provisions.subList(0, i)) {
                Heading earlier = provision.provision().heading();
                if (earlier.id().equals(later.id())) {
                    problems.add(
                            later.position(),
                            "'" + later.id() + "' is also defined at " + earlier.position() + "; keep one");
                } else if (earlier.competesWith(later)) {
                    problems.add(
                            later.position(),
                            "'" + later.id() + "' and '" + earlier.id() + "' both give the clause '" + later.clause()
                                    + "'; tell them apart by 'exposure' or 'body'");
                }
            }
        }
    }
}
