package rfcheck.audit.diff.algebra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Row;

/** Puts the formulas of one row into normal form, with its definitions written out and its units converted. */
public final class RowAlgebra implements Formula.Visitor<NormalForm> {
    private final Map<String, NormalForm> names = new HashMap<>();
    private final Row row;
    private final Domain domain;

    /** Takes the unit of each name that stands for a frequency, a distance or a power. */
    public RowAlgebra(Row row, Map<String, Unit> inputs, Domain domain) {
        this.row = row;
        this.domain = domain;
        inputs.forEach((name, unit) -> {
            NormalForm ratio = NormalForm.of(unit.dimension(), domain)
                    .times(NormalForm.of(1 / unit.toBase(unit.isLogarithmic() ? 0 : 1)));
            names.put(name, unit.isLogarithmic() ? call("log10", List.of(ratio)).times(NormalForm.of(10)) : ratio);
        });
    }

    @Override
    public NormalForm number(double value) {
        return NormalForm.of(value);
    }

    @Override
    public NormalForm name(String name) {
        NormalForm form = names.get(name);
        if (form == null) {
            form = Objects.requireNonNull(row.definitions().get(name), name).accept(this);
            names.put(name, form);
        }
        return form;
    }

    @Override
    public NormalForm operation(char operator, NormalForm left, NormalForm right) {
        return switch (operator) {
            case '+' -> left.plus(right);
            case '-' -> left.plus(right.times(NormalForm.of(-1)));
            case '*' -> left.times(right);
            default -> left.times(right.raisedTo(-1));
        };
    }

    @Override
    public NormalForm call(String function, List<NormalForm> arguments) {
        return NormalForm.call(function, arguments, domain);
    }
}
