package rfcheck.report.marked;

import java.io.IOException;
import java.util.List;
import rfcheck.device.table.grid.OfficeArchive;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;

/** Makes the marked copy of a report that was read before. */
public final class MarkedCopy {
    private MarkedCopy() {}

    /** Tells whether the file is a PDF or a Word document. */
    public static boolean canMark(byte[] content) {
        try {
            return InputFiles.isPdf(content)
                    || (content.length > 0
                            && content[0] == 'P'
                            && new OfficeArchive(content, Position.of("")).isWord());
        } catch (IOException | BadInputException noWordDocument) {
            return false;
        }
    }

    /** Returns "pdf" or "docx", for a file that can be marked. */
    public static String ending(byte[] content) {
        return InputFiles.isPdf(content) ? "pdf" : "docx";
    }

    /**
     * Returns the copy. A mark whose place is not found goes to the start of the document.
     *
     * @throws BadInputException if the file is of another kind, or is damaged
     */
    public static byte[] of(String name, byte[] content, List<Mark> marks) {
        Position origin = Position.of(name);
        if (!canMark(content)) {
            throw new BadInputException(origin, "cannot be marked: only a PDF or a Word document can");
        }
        if (marks.isEmpty()) {
            return content.clone();
        }
        try {
            return InputFiles.isPdf(content)
                    ? MarkedPdf.of(content, origin, marks)
                    : MarkedWord.of(content, origin, marks);
        } catch (IOException e) {
            throw new BadInputException(origin, "cannot be marked, because it is damaged; save it again");
        }
    }
}
