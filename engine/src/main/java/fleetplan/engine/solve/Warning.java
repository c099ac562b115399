package fleetplan.engine.solve;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.Strategy;
import java.util.List;

/**
 * Something that the reader of a result should know.
 *
 * @param classes the names of all classes that it is about, of which the message gives the first few
 */
public record Warning(Code code, String message, List<String> classes) {
    public Warning {
        classes = List.copyOf(classes);
    }

    /** {@code where} completes "first in ...". */
    static Warning overBudget(Strategy strategy, String where) {
        return new Warning(
                Code.OVER_BUDGET, overspending(strategy) + where + ", on units that must be replaced.", List.of());
    }

    /** Whether it says that this strategy spends past its budget. */
    @Internal
    public boolean isOverspendingOf(Strategy strategy) {
        return code == Code.OVER_BUDGET && message.startsWith(overspending(strategy));
    }

    private static String overspending(Strategy strategy) {
        return '"' + strategy.name() + "\" spends past its budget, first in ";
    }

    /** The kinds of warning. */
    public enum Code {
        /** A plan replaces units in the reported periods only because their curves end. */
        DATA_ENDS,
        /** A used unit sells for as much as a new one costs. */
        RESALE_ABOVE_PRICE,
        /** The level cost is still falling at the last age. */
        LIFE_CUT_SHORT,
        /** Results rest on curves or figures that are assumed, not observed. */
        ASSUMED,
        /** Replacements that cannot wait take an oldest-first strategy past its budget. */
        OVER_BUDGET,
        /** A pin keeps a unit past its age or meter limit, or past the end of its curves. */
        PINNED_PAST_LIMIT
    }
}
