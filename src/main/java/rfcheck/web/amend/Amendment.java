package rfcheck.web.amend;

import io.javalin.http.ConflictResponse;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rfcheck.authoring.NewEdition;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.web.rules.RulesRoutes;
import rfcheck.web.yaml.TreeJson;

/**
 * An edition file that extends another edition, or an erratum file, with its test cases.
 *
 * @param id an edition's id, or {@code errata/NAME}
 * @param path the file's path among the rulebook's files
 * @param supersedes whether it supersedes its parent
 * @param saved the version in the lab folder; null if it has not been saved
 * @param before the served rulebook without the amendment
 * @param files the served rulebook's files with the amendment
 */
public record Amendment(
        String id,
        Edition parent,
        @Nullable LocalDate effective,
        boolean supersedes,
        String path,
        String text,
        String casesPath,
        String cases,
        @Nullable SavedDraft saved,
        Rulebook before,
        RulebookFiles files) {

    /**
     * Builds the amendment that a request describes.
     *
     * @throws BadInputException for an unsafe or taken id, a bad date, or a cell that the parent lacks
     */
    static Amendment of(Rulebook served, String parentId, AmendmentRequest request) {
        request.checkLimits();
        String name = request.id().isBlank() ? "this-amendment" : request.id().strip();
        NewEdition.requireSafe(name, "id");
        String id = (request.erratum() ? RulebookFiles.ERRATA : "") + name;
        SavedDraft saved = saved(served, parentId, id, request);
        Rulebook before = without(served, saved);
        Edition parent = RulesRoutes.find(before, parentId);
        if (!parent.digest().equals(request.parentDigest())) {
            throw new ConflictResponse(
                    "the edition has changed since the page showed it; reload the page and look over your cells");
        }
        String path = path(parent, id, saved);
        if (saved == null || !saved.id().equals(id)) {
            requireFree(before, id, path, saved);
        }
        DraftForm form = new DraftForm(parent, saved == null ? "" : saved.text());
        Map<String, Object> keys = new LinkedHashMap<>();
        LocalDate effective = request.erratum() ? null : date(request.effective());
        boolean supersedes = effective != null
                && before.successor(parent).isEmpty()
                && (parent.effective() == null || effective.isAfter(parent.effective()));
        keys.put("format", Edition.LATEST_FORMAT);
        if (request.erratum()) {
            keys.put("corrects", parentId);
            keys.put("reason", DraftForm.given(request.title()));
        } else {
            keys.put("id", id);
            keys.put("revision", form.revision());
            keys.put("extends", parentId);
            keys.put("title", DraftForm.given(request.title()));
            if (saved == null
                    || !request.effective().strip().equals(form.about().get("effective"))) {
                keys.put("effective", Objects.toString(effective, ""));
                keys.put("supersedes", supersedes ? Map.of("edition", parentId) : "");
                keys.put("chosen_by_date", !supersedes && parent.chosenByDate() ? "false" : "");
            }
        }
        String text = form.text(keys, request);
        if (saved != null && saved.released() && !text.equals(saved.text())) {
            keys.put("revision", form.revision() + 1);
            text = form.text(keys, request);
        }
        String casesPath = saved == null ? SavedDraft.casesBeside(path) : moved(saved.casesPath(), saved, path);
        String cases = request.cases().isBlank() ? "" : request.cases().replace("\r\n", "\n");
        RulebookFiles files = before.files();
        for (Map.Entry<String, String> file : served.files().texts().entrySet()) {
            if (saved != null && saved.owns(file.getKey()) && !file.getKey().equals(saved.casesPath())) {
                files = files.with(moved(file.getKey(), saved, path), file.getValue());
            }
        }
        files = cases.isEmpty() ? files : files.with(casesPath, cases);
        return new Amendment(
                id, parent, effective, supersedes, path, text, casesPath, cases, saved, before, files.with(path, text));
    }

    static Rulebook without(Rulebook served, @Nullable SavedDraft saved) {
        return saved == null ? served : Rulebook.onDemand(served.files().only(path -> !saved.owns(path)));
    }

    public boolean isErratum() {
        return RulebookFiles.isErratum(path);
    }

    /** Returns the id of the edition whose values it changes. */
    public String editionId() {
        return isErratum() ? parent.id() : id;
    }

    /** Tells whether the saved files are identical to this amendment. */
    public boolean isSaved() {
        return saved != null && saved.path().equals(path) && saved.digest().equals(digest());
    }

    String digest() {
        return SavedDraft.digest(text, cases);
    }

    /** Finds the files that the page opened or saved, and throws if someone has changed them since. */
    private static @Nullable SavedDraft saved(Rulebook served, String parentId, String id, AmendmentRequest request) {
        if (request.saved().isEmpty()) {
            return null;
        }
        SavedDraft saved = SavedDraft.find(served, parentId, request.opened().isEmpty() ? id : request.opened())
                .orElse(null);
        if (saved != null
                && (!saved.digest().equals(request.saved())
                        || RulebookFiles.isErratum(saved.path()) != request.erratum())) {
            throw new BadInputException(
                    TreeJson.PAGE,
                    "the lab's file has changed since this page opened it, and will not be overwritten; note your"
                            + " changes, and press Start again to see it as it is now");
        }
        return saved;
    }

    private static void requireFree(Rulebook before, String id, String path, @Nullable SavedDraft saved) {
        if (saved != null && saved.everReleased()) {
            throw new BadInputException(
                    TreeJson.PAGE, "it has been released as " + saved.id() + ", so its id cannot change");
        }
        if (before.files().text(path).isPresent()) {
            throw new BadInputException(
                    TreeJson.PAGE,
                    "'" + id
                            + "' is taken by an amendment or erratum of your lab; open it from the Rules page, or choose another id");
        }
        NewEdition.requireFree(before, id);
    }

    private static String path(Edition parent, String id, @Nullable SavedDraft saved) {
        if (id.startsWith(RulebookFiles.ERRATA)) {
            return RulebookFiles.LAB + id + ".yaml";
        }
        if (saved != null) {
            return saved.id().equals(id) ? saved.path() : saved.path().replaceFirst("[^/]+(?=/[^/]+$)", id);
        }
        NewEdition.requireSafe(parent.authority(), "authority");
        return RulebookFiles.LAB + "regulations/" + parent.authority() + "/" + id + "/" + Edition.FILE_NAME;
    }

    /** Returns the new path of one of a saved draft's files, when the draft moves to {@code path}. */
    private static String moved(String file, SavedDraft saved, String path) {
        if (RulebookFiles.isErratum(path)) {
            return file.equals(saved.path()) ? path : SavedDraft.casesBeside(path);
        }
        return RulebookFiles.folderOf(path)
                + file.substring(RulebookFiles.folderOf(saved.path()).length());
    }

    private static @Nullable LocalDate date(String typed) {
        try {
            return typed.isBlank() ? null : Fields.isoDate(typed.strip());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(TreeJson.PAGE, String.valueOf(e.getMessage()));
        }
    }
}
