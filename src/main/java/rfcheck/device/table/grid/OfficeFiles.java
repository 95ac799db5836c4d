package rfcheck.device.table.grid;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;

/** Reads .xlsx, .xls, .docx and .pdf files, telling them apart by their content. Each library loads only when it is used. */
public final class OfficeFiles {
    private OfficeFiles() {}

    /**
     * Reads every sheet, or only the sheet named {@code wanted}.
     *
     * @throws BadInputException if the file is damaged, is of an unsupported type, exceeds a limit or has no such
     * sheet
     */
    public static OfficeFile read(byte[] content, Position origin, @Nullable String wanted) {
        if (InputFiles.isPdf(content)) {
            return pdf(content, origin, wanted);
        }
        try {
            if (content.length > 0 && content[0] == (byte) 0xD0) {
                return WorkbookReader.xls(content, origin, wanted);
            }
            OfficeArchive archive = new OfficeArchive(content, origin);
            if (archive.isWord() && wanted != null) {
                throw new BadInputException(origin, "is a Word document, which has no sheets; leave --sheet out");
            }
            return archive.isWord()
                    ? WordReader.read(archive, origin, (place, paragraphs) -> {})
                    : WorkbookReader.xlsx(archive, origin, wanted);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException | AssertionError e) {
            // POI throws many kinds of unchecked exception for a damaged file.
            throw damaged(origin);
        }
    }

    private static OfficeFile pdf(byte[] content, Position origin, @Nullable String wanted) {
        if (wanted != null) {
            throw new BadInputException(origin, "is a PDF, which has no sheets; leave --sheet out");
        }
        try {
            return PdfReader.read(content, origin, (place, printed) -> {});
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The stack can overflow because PDFBox recurses into nested objects with no depth limit.
            throw new BadInputException(origin, "is a damaged PDF, or is cut short; download or save it again");
        }
    }

    static BadInputException damaged(Position origin) {
        return new BadInputException(
                origin,
                "is damaged, or is not an .xlsx, .xls, .docx or .pdf file; save it again as one of those, or as .csv");
    }

    static BadInputException locked(Position origin) {
        return new BadInputException(origin, "has a password; save a copy without one");
    }
}
