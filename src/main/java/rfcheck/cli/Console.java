package rfcheck.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import rfcheck.report.Ink;
import rfcheck.source.BadInputException;

/** The streams of one run. Results go to {@code out}; progress, warnings and errors to {@code err}. */
record Console(InputStream in, PrintWriter out, PrintWriter err, Ink ink) {
    void print(String results) {
        out.print(results);
        out.flush();
    }

    /** Prints a line that is no result, such as where a file was written. */
    void say(String message) {
        err.print(Ink.inert(message) + "\n");
        err.flush();
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> say("warning: " + warning));
    }

    void refuse(BadInputException refusal) {
        refusal.problems().forEach(problem -> say("error: " + problem));
    }
}
