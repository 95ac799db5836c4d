package rfcheck.rulebook;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Numbers;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** A formula as a standard prints it, such as {@code 1.31e-2 * f^0.6834}. Safe to share between threads. */
public final class Formula {
    public static final int MAX_LENGTH = 500;

    private final String text;
    private final Position position;
    private final Expression expression;
    private final List<String> names;
    private volatile @Nullable MvelProgram program;

    private Formula(String text, Position position, Expression expression, List<String> names) {
        this.text = text;
        this.position = position;
        this.expression = expression;
        this.names = names;
    }

    /**
     * Parses a formula that may use the given names.
     *
     * @throws IllegalArgumentException if it is malformed or names anything else
     */
    public static Formula parse(String text, Collection<String> knownNames, Position position) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a formula is limited to " + MAX_LENGTH + " characters");
        }
        FormulaParser parser = new FormulaParser(text, knownNames);
        return new Formula(text, position, parser.parse(), parser.usedNames());
    }

    public String text() {
        return text;
    }

    public Position position() {
        return position;
    }

    /** Returns the names that the formula uses. */
    public List<String> names() {
        return names;
    }

    /**
     * Computes the formula.
     *
     * @throws BadInputException if the result is not a finite number
     */
    public double evaluate(Map<String, Double> values) {
        double result = expression instanceof Expression.Literal literal
                ? literal.value()
                : program().run(values);
        if (!Double.isFinite(result)) {
            throw new BadInputException(
                    position,
                    "the formula '" + text + "' is not finite: " + withNumbers(values) + " gives " + result
                            + "; correct it or narrow its row");
        }
        return result;
    }

    /** Returns the text with each name replaced by its value. */
    public String withNumbers(Map<String, Double> values) {
        return FormulaParser.TOKEN.matcher(text).replaceAll(token -> {
            Double value = names.contains(token.group()) ? values.get(token.group()) : null;
            if (value == null) {
                return token.group();
            }
            return value < 0 ? "(" + Numbers.show(value, 6) + ")" : Numbers.show(value, 6);
        });
    }

    @Override
    public String toString() {
        return text;
    }

    Expression expression() {
        return expression;
    }

    // Compiled on first use: a check needs few of a rulebook's formulas.
    private MvelProgram program() {
        MvelProgram compiled = program;
        if (compiled == null) {
            compiled = new MvelProgram(expression, names);
            program = compiled;
        }
        return compiled;
    }
}
