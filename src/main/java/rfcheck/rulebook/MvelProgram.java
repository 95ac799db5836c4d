package rfcheck.rulebook;

import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.mvel2.MVEL;
import org.mvel2.ParserContext;
import org.mvel2.integration.impl.IndexedVariableResolverFactory;
import org.mvel2.optimizers.OptimizerFactory;

/**
 * An expression compiled by MVEL. MVEL gets some unparenthesised arithmetic wrong and reads {@code ^} as XOR, so it
 * never sees an author's text: only the parsed tree, with every operation in parentheses and every name replaced.
 */
final class MvelProgram {
    static {
        // Generating bytecode costs start-up time and gains nothing on formulas this small.
        OptimizerFactory.setDefaultOptimizer(OptimizerFactory.SAFE_REFLECTIVE);
    }

    private final List<String> names;
    private final String[] variables;
    private final Serializable compiled;

    MvelProgram(Expression expression, List<String> names) {
        this.names = names;
        this.variables = names.stream().map(MvelProgram::variable).toArray(String[]::new);
        ParserContext context = new ParserContext();
        context.setStrongTyping(true);
        context.setIndexAllocation(true);
        for (String variable : variables) {
            context.addInput(variable, Double.class);
            context.addIndexedInput(variable);
        }
        for (Method function : FormulaFunctions.class.getDeclaredMethods()) {
            if (Modifier.isPublic(function.getModifiers())) {
                context.addImport(function.getName(), function);
            }
        }
        this.compiled = MVEL.compileExpression(source(expression), context);
    }

    double run(Map<String, Double> values) {
        Object[] arguments = new Object[variables.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Objects.requireNonNull(values.get(names.get(i)), variables[i]);
        }
        return ((Number) MVEL.executeExpression(compiled, new IndexedVariableResolverFactory(variables, arguments)))
                .doubleValue();
    }

    private static String variable(String name) {
        return "v_" + name;
    }

    private static String source(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return Double.toString(literal.value());
        }
        if (expression instanceof Expression.Name name) {
            return variable(name.name());
        }
        if (expression instanceof Expression.Operation operation) {
            return "(" + source(operation.left()) + " " + operation.operator() + " " + source(operation.right()) + ")";
        }
        Expression.Call call = (Expression.Call) expression;
        return call.arguments().stream()
                .map(MvelProgram::source)
                .collect(Collectors.joining(", ", call.function() + "(", ")"));
    }
}
