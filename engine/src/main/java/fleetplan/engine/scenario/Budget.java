package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.util.List;

/**
 * What may be spent on replacements.
 *
 * @param amounts one for each step or year in turn; the last repeats
 * @param growth a yearly rate, for a single amount only
 * @param carryOver whether unspent money rolls forward
 */
public record Budget(List<Double> amounts, Per per, double growth, Basis basis, boolean carryOver) {
    public Budget {
        amounts = List.copyOf(amounts);
    }

    /** No limit on money, for a strategy that has only a limit on emissions. */
    @Internal
    public static final Budget NONE = new Budget(List.of(), Per.STEP, 0, Basis.NET, false);

    @Internal
    public boolean isLimit() {
        return !amounts.isEmpty();
    }

    /** The same net amount each step. */
    public static Budget flat(double amount) {
        return new Budget(List.of(amount), Per.STEP, 0, Basis.NET, false);
    }

    /** The same terms with one amount that does not grow. */
    public Budget withFlatAmount(double amount) {
        return new Budget(List.of(amount), per, 0, basis, carryOver);
    }

    /** The same basis and carry-over, with one amount for every twelve months. */
    public Budget yearly(double amount) {
        return new Budget(List.of(amount), Per.YEAR, 0, basis, carryOver);
    }

    /** Whether two budgets grant the same: where the step is a year, a step and twelve months are one. */
    public boolean isSameAs(Budget other, Step step) {
        return periodsPerAmount(step) == other.periodsPerAmount(step)
                && new Budget(amounts, other.per, growth, basis, carryOver).equals(other);
    }

    /** How many periods one amount covers. */
    public int periodsPerAmount(Step step) {
        return per == Per.YEAR ? step.perYear() : 1;
    }

    /** The money granted for the step or year with this index, from 0, growth included. */
    public double amount(int index, Step step) {
        return amounts.get(Math.min(index, amounts.size() - 1)) * step.compound(growth, index * periodsPerAmount(step));
    }

    /** What one amount covers: a step, or twelve months from the start. */
    public enum Per {
        STEP,
        YEAR
    }

    /** What a replacement is charged at: price less resale, or price. */
    public enum Basis {
        NET,
        GROSS
    }
}
