package fleetplan.reports;

import fleetplan.engine.internal.units.PinCost;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.Optional;

/** What a scenario's pins cost a plan, in words. */
public final class PinSentence {
    private PinSentence() {}

    /** Empty where there are no pins. */
    public static Optional<String> of(Wording words, StrategyResult solved) {
        return PinCost.of(words.scenario(), solved).map(cost -> {
            String about = cost.isEstimate() ? "about " : "";
            int horizon = words.scenario().horizonOf(solved.strategy());
            String period = horizon > words.scenario().periods()
                    ? "the " + words.span(horizon) + " that this plan looks ahead"
                    : words.span(horizon);
            boolean isLuck = cost.total() < 0
                    && isNothing(words, cost.ofSize())
                    && !solved.strategy().type().looksAhead();
            String whole = "Your pins on " + Figures.units(cost.pinnedUnits()) + " " + costs(words, cost.total(), about)
                    + (isNothing(words, cost.total())
                            ? "."
                            : words.inTodaysMoney() + ", over " + period
                                    + (isLuck
                                            ? ", but only because this strategy follows a rule and does not seek the best dates."
                                            : "."));
            return isNothing(words, cost.ofDates()) || isNothing(words, cost.ofSize())
                    ? whole
                    : whole + " The dates " + costs(words, cost.ofDates(), about) + ", and the units added or retired "
                            + costs(words, cost.ofSize(), about) + ".";
        });
    }

    /** Such as "cost $1,200", "save $300" or "cost nothing". */
    public static String costs(Wording words, double cost, String qualifier) {
        if (isNothing(words, cost)) {
            return "cost nothing";
        }
        return (cost > 0 ? "cost " : "save ") + qualifier + words.money(Math.abs(cost));
    }

    private static boolean isNothing(Wording words, double amount) {
        return Math.abs(amount) < 1e-6 || words.amount(Math.abs(amount)).equals("0");
    }
}
