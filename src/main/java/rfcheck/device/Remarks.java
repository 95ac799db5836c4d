package rfcheck.device;

import java.util.ArrayList;
import java.util.List;
import rfcheck.source.Problems;

/** What one reading of a device has to say: problems that stop it, warnings and notes. */
record Remarks(Problems problems, Problems warnings, List<String> notes) {
    Remarks() {
        this(new Problems(), new Problems(), new ArrayList<>());
    }

    Remarks copy() {
        Remarks copy = new Remarks();
        copy.problems.addAll(problems.list());
        copy.warnings.addAll(warnings.list());
        copy.notes.addAll(notes);
        return copy;
    }
}
