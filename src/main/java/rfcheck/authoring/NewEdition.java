package rfcheck.authoring;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/**
 * A new edition to be created from an existing edition.
 *
 * @param effective its first day; if null, it is used only by name and supersedes nothing
 * @param authority its authority's key; if this differs from that of {@code from}, the edition is for a new country
 */
public record NewEdition(String id, Edition from, @Nullable LocalDate effective, String authority) {
    private static final Pattern SAFE_ID = Pattern.compile("(?=.{1,64}$)[a-z0-9]+([._-][a-z0-9]+)*");
    /** Windows cannot check out a folder of such a name, and YAML reads "null" as no value. */
    private static final Pattern RESERVED = Pattern.compile("(con|prn|aux|nul|null|com\\d|lpt\\d)(\\..*)?");

    /** How the new edition relates to the edition that it starts from. */
    public enum Relation {
        SUCCESSOR,
        PREDECESSOR,
        UNDATED,
        NEW_COUNTRY
    }

    /**
     * Creates the description and infers its authority. This is the id's prefix if that is a country code and {@code
     * from} is not chosen by date, as for kr-2015 from icnirp-2020. Otherwise it is the authority of {@code from}.
     */
    public static NewEdition of(String id, Edition from, @Nullable LocalDate effective) {
        String prefix = id.replaceFirst("-.*", "");
        boolean country =
                prefix.equals("uk") || List.of(Locale.getISOCountries()).contains(prefix.toUpperCase(Locale.ROOT));
        return new NewEdition(id, from, effective, country && !from.chosenByDate() ? prefix : from.authority());
    }

    public Relation relation() {
        if (!authority.equals(from.authority())) {
            return Relation.NEW_COUNTRY;
        }
        if (effective == null) {
            return Relation.UNDATED;
        }
        return from.effective() != null && effective.isBefore(from.effective())
                ? Relation.PREDECESSOR
                : Relation.SUCCESSOR;
    }

    /**
     * Writes {@code regulations/AUTHORITY/ID/} into the lab's folder or, with no lab, into the rulebook's.
     *
     * @param copy whether to copy the file and cases of {@code from} instead of extending it
     * @return the paths written, from the rulebook's root, the edition file first
     * @throws BadInputException for an unsafe or taken id, or a date that clashes
     */
    public List<String> create(Rulebook rulebook, boolean copy) {
        requireSafe(id, "ID");
        requireSafe(authority, "--authority");
        requireFree(rulebook, id);
        requireRoom(rulebook);
        RulebookFiles files = rulebook.files();
        String folder = (files.labPlace() == null ? "" : RulebookFiles.LAB) + "regulations/" + authority + "/" + id;
        String text = copy
                ? EditionDraftText.copy(this, new Outline(files, from.path()))
                : EditionDraftText.extending(this, rulebook.successor(from));
        try {
            Rulebook.of(files.with(folder + "/" + Edition.FILE_NAME, text));
        } catch (BadInputException e) {
            throw copy
                    ? new BadInputException(
                            from.position(),
                            "this file's layout cannot be copied; start each top-level key on its own line")
                    : e;
        }
        Map<String, String> texts = new LinkedHashMap<>(Map.of(Edition.FILE_NAME, text));
        files.texts().forEach((path, cases) -> {
            if (copy && path.startsWith(from.folder() + "/") && path.endsWith(RulebookFiles.CASES)) {
                texts.put(path.substring(from.folder().length() + 1), cases);
            }
        });
        NewFolder.write(Path.of(files.placeOf(folder)), texts);
        return texts.keySet().stream().map(name -> folder + "/" + name).toList();
    }

    /** Refuses an id or an authority that could not name a folder on every system. */
    public static void requireSafe(String name, String option) {
        if (!SAFE_ID.matcher(name).matches() || RESERVED.matcher(name).matches()) {
            throw new BadInputException(
                    Position.of(option),
                    "'" + name + "' cannot name an edition's folder; use up to 64 lower-case letters and digits, with"
                            + " hyphens between them, as in fcc-2027");
        }
    }

    /** Refuses an id that an edition has, or once had. */
    public static void requireFree(Rulebook rulebook, String id) {
        Optional<Position> owner = rulebook.find(id)
                .map(Edition::position)
                .or(() -> rulebook.lock().latest(id).map(Lock.Entry::position));
        if (owner.isPresent()) {
            throw new BadInputException(
                    Position.of("ID"), "'" + id + "' is taken, at " + owner.get() + "; choose another");
        }
    }

    private void requireRoom(Rulebook rulebook) {
        Position position = Position.of("--effective");
        if (relation() == Relation.SUCCESSOR) {
            if (Objects.equals(effective, from.effective())) {
                throw new BadInputException(
                        position,
                        from.id()
                                + " took effect on that day; give its successor a later date, or its predecessor an earlier one");
            }
            rulebook.successor(from).ifPresent(next -> {
                throw new BadInputException(
                        position,
                        from.id() + " is already superseded by " + next.id()
                                + "; start from that, or leave out --effective for an edition that supersedes nothing");
            });
        } else if (relation() == Relation.PREDECESSOR) {
            rulebook.predecessors(from).stream().findFirst().ifPresent(other -> {
                throw new BadInputException(
                        position,
                        from.id() + " took effect on " + from.effective() + ", after " + other.id()
                                + "; give its successor a later date, or start a predecessor from " + other.id());
            });
        }
    }
}
