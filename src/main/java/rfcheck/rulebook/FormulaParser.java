package rfcheck.rulebook;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import rfcheck.source.Spelling;
import rfcheck.source.wording.English;

/**
 * Parses the closed grammar of formulas: numbers, names, {@code + - * / ^}, parentheses and a few functions. A power
 * binds tighter than a sign and groups from the right, as in print.
 */
final class FormulaParser {
    static final Pattern TOKEN =
            Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[A-Za-z][A-Za-z0-9_]*|\\S");

    private static final Pattern NUMBER = Pattern.compile("\\.?\\d");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]");
    private static final Map<String, Integer> ARGUMENT_COUNTS =
            new TreeMap<>(Map.of("sqrt", 1, "log10", 1, "ln", 1, "min", 2, "max", 2, "round", 2));

    private final List<String> tokens;
    private final Collection<String> knownNames;
    private final Set<String> usedNames = new LinkedHashSet<>();
    private int next;

    FormulaParser(String text, Collection<String> knownNames) {
        this.tokens = TOKEN.matcher(text).results().map(match -> match.group()).toList();
        this.knownNames = knownNames;
    }

    Expression parse() {
        Expression whole = sum();
        if (next < tokens.size()) {
            throw new IllegalArgumentException("unexpected '" + peek()
                    + "'; join the parts with + - * / or ^, and write a decimal point, not a comma");
        }
        return whole;
    }

    List<String> usedNames() {
        return List.copyOf(usedNames);
    }

    private Expression sum() {
        Expression left = product();
        while (peek().equals("+") || peek().equals("-")) {
            left = new Expression.Operation(take().charAt(0), left, product());
        }
        return left;
    }

    private Expression product() {
        Expression left = signed();
        while (peek().equals("*") || peek().equals("/")) {
            left = new Expression.Operation(take().charAt(0), left, signed());
        }
        return left;
    }

    private Expression signed() {
        if (accept("-")) {
            // Two signs cancel. MVEL would take seconds to compile a long run of them.
            return accept("-") ? signed() : new Expression.Operation('*', signed(), new Expression.Literal(-1));
        }
        Expression base = operand();
        return accept("^") ? new Expression.Call("pow", List.of(base, signed())) : base;
    }

    private Expression operand() {
        if (accept("(")) {
            Expression inner = sum();
            expectClosing();
            return inner;
        }
        String token = take();
        if (NUMBER.matcher(token).lookingAt()) {
            double value = Double.parseDouble(token);
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(token + " is too large a number");
            }
            return new Expression.Literal(value);
        }
        if (!NAME.matcher(token).lookingAt()) {
            throw new IllegalArgumentException(
                    "expected a number, a name or '(' but found " + (token.isEmpty() ? "the end" : "'" + token + "'"));
        }
        if (accept("(")) {
            return call(token);
        }
        if (!knownNames.contains(token)) {
            throw new IllegalArgumentException("unknown name '" + token + "'; " + Spelling.advice(token, knownNames));
        }
        usedNames.add(token);
        return new Expression.Name(token);
    }

    private Expression call(String function) {
        Integer count = ARGUMENT_COUNTS.get(function);
        if (count == null) {
            throw new IllegalArgumentException(
                    "unknown function '" + function + "'; use one of: " + String.join(", ", ARGUMENT_COUNTS.keySet()));
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(","));
        expectClosing();
        if (arguments.size() != count) {
            throw new IllegalArgumentException(function + " takes " + English.count(count, "argument"));
        }
        return new Expression.Call(function, arguments);
    }

    private void expectClosing() {
        if (!accept(")")) {
            throw new IllegalArgumentException("a ')' is missing");
        }
    }

    private boolean accept(String token) {
        boolean present = peek().equals(token);
        if (present) {
            next++;
        }
        return present;
    }

    private String take() {
        String token = peek();
        next++;
        return token;
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next) : "";
    }
}
