package rfcheck.rulebook.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.rulebook.EditionKeys;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.rulebook.lab.NumbersDigest;
import rfcheck.source.Digests;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;
import rfcheck.source.Trees;

/** An erratum whose provisions are not yet read, since that needs the edition that it corrects. */
record ErratumFile(String id, int revision, String corrects, String reason, Node root, Position position) {
    private static final Pattern PATH = Pattern.compile("lab/(errata/[a-z0-9][a-z0-9._-]*)\\.yaml");

    /** Reads the lab's errata, in the order of their names. */
    static List<ErratumFile> in(RulebookFiles files, Set<String> editions, Problems problems) {
        List<ErratumFile> errata = new ArrayList<>();
        for (String path :
                files.texts().keySet().stream().filter(RulebookFiles::isErratum).toList()) {
            Matcher name = PATH.matcher(path);
            if (!name.matches()) {
                problems.add(
                        Position.of(path),
                        "this file would be ignored; an erratum is errata/NAME.yaml, with lower-case letters, digits and hyphens in its name");
            } else if (!path.endsWith(RulebookFiles.CASES)) {
                problems.attempt(() -> Trees.yaml(files.text(path).orElseThrow(), path, problems))
                        .flatMap(root -> read(name.group(1), root, editions, problems))
                        .ifPresent(read -> {
                            errata.forEach(earlier -> read.refuseOverlap(earlier, problems));
                            errata.add(read);
                        });
            }
        }
        return errata;
    }

    Fields fields(Problems problems) {
        return Fields.of(root, "an erratum", EditionKeys.ERRATUM, problems);
    }

    /** Returns the ids of the provisions that it states. */
    List<String> provisions() {
        Fields fields = fields(new Problems());
        return ProvisionReader.SECTIONS.stream()
                .flatMap(section -> ValueParsers.keys(fields, section).stream())
                .toList();
    }

    /** Builds the erratum, given the edition's provisions before the correction. */
    Erratum over(List<Written> before) {
        List<String> stated = provisions();
        List<String> replaced = before.stream()
                .filter(old -> stated.contains(old.id()))
                .sorted(Comparator.comparing(Written::id))
                .map(old -> NumbersDigest.of(old.provision()))
                .toList();
        return new Erratum(id, revision, corrects, reason, stated, Digests.ofTexts(replaced), position);
    }

    private static Optional<ErratumFile> read(String id, Node root, Set<String> editions, Problems problems) {
        Fields fields = Fields.of(root, "an erratum", EditionKeys.ERRATUM, problems);
        fields.require("format", "2");
        fields.require("corrects", "ised-rss102-6");
        fields.require("reason", "Our copy of the standard prints 2 mW");
        fields.parsed("format", ValueParsers.oneOf(Map.of("2", 2)));
        if (ProvisionReader.SECTIONS.stream()
                .allMatch(section -> fields.entries(section).isEmpty())) {
            problems.add(
                    fields.position(),
                    "this erratum corrects nothing; state the right values under 'tables' or 'constants'");
        }
        int revision = fields.parsed("revision", ValueParsers::count).orElse(1);
        String reason = fields.text("reason").orElse("");
        return fields.parsed(
                        "corrects", edition -> Spelling.require(edition, editions, "unknown edition '" + edition + "'"))
                .map(edition -> new ErratumFile(id, revision, edition, reason, root, fields.position("corrects")));
    }

    /** Refuses two errata for the same provision, since their file names would decide which one applies. */
    private void refuseOverlap(ErratumFile earlier, Problems problems) {
        if (corrects.equals(earlier.corrects)) {
            provisions().stream()
                    .filter(earlier.provisions()::contains)
                    .forEach(provision -> problems.add(
                            position,
                            "'" + provision + "' of " + corrects + " is already corrected by " + earlier.id
                                    + "; put both corrections into that file"));
        }
    }
}
