package rfcheck.device.question;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to settle a question.
 *
 * @param options the command-line arguments that give this answer, as {@code --column} and {@code Ntx=ignore}
 */
public record Answer(String text, List<String> options) {
    public Answer {
        options = List.copyOf(options);
    }

    /** Returns the values that follow one option, such as {@code --set}. */
    public List<String> valuesOf(String option) {
        return IntStream.range(1, options.size())
                .filter(i -> options.get(i - 1).equals(option))
                .mapToObj(options::get)
                .toList();
    }
}
