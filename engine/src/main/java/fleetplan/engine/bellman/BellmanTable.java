package fleetplan.engine.bellman;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Strategy;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * F_k(t), the value of one unit of age t at the start of period k when a strategy is followed to its horizon H:
 *
 * <pre>
 * keep    = w Pr_k(t)                + d F_{k+1}(min(t+1, A))
 * replace = w Pr_k(0) - p_k + S_k(t) + d F_{k+1}(1)
 * </pre>
 *
 * Periods count from 1. An age past A reads as A.
 */
public final class BellmanTable {
    private final UnitCash cash;
    private final int horizon;
    private final double[][] values;
    private final Decision[][] decisions;

    private BellmanTable(UnitCash cash, Rule rule, int horizon, EndValue endValue) {
        this.cash = cash;
        this.horizon = horizon;
        values = new double[horizon + 1][cash.lastAge() + 1];
        decisions = new Decision[horizon][cash.lastAge() + 1];
        Arrays.setAll(values[horizon], age -> cash.endValue(horizon, age, endValue));
        for (int period = horizon; period >= 1; period--) {
            fillRow(period, rule, endValue);
        }
    }

    public static BellmanTable of(UnitCash cash, Strategy.Tabular strategy, int horizon, EndValue endValue) {
        return new BellmanTable(cash, Rule.of(strategy, cash), horizon, endValue);
    }

    private void fillRow(int period, Rule rule, EndValue endValue) {
        boolean wonYounger = false;
        for (int age = 0; age <= cash.lastAge(); age++) {
            double keep = keep(cash, period, age, values[period]);
            double replace = replace(cash, period, age, values[period]);
            boolean tie = Tolerance.equal(keep, replace, cash.price(period));
            boolean replacingWins = !tie && replace > keep;
            Decision decision;
            if (!cash.mayKeep(period, age, horizon, endValue)) {
                decision = Decision.FORCED;
            } else if (rule.replaces(age, replacingWins, wonYounger)) {
                decision = Decision.REPLACE;
            } else {
                decision = tie ? Decision.TIE : Decision.KEEP;
            }
            wonYounger |= replacingWins && age >= 1;
            decisions[period - 1][age] = decision;
            values[period - 1][age] = decision.replaces() ? replace : keep;
        }
    }

    static double keep(UnitCash cash, int period, int age, double[] nextRow) {
        return cash.keepFlow(period, age) + cash.discount() * nextRow[Math.min(age + 1, cash.lastAge())];
    }

    static double replace(UnitCash cash, int period, int age, double[] nextRow) {
        return cash.replaceFlow(period, age) + cash.discount() * nextRow[1];
    }

    public int horizon() {
        return horizon;
    }

    public int lastAge() {
        return cash.lastAge();
    }

    /** F_k(t) in the money of period k. Period H + 1 gives the end value. */
    public double value(int period, int age) {
        return values[period - 1][Math.min(age, lastAge())];
    }

    public Decision decision(int period, int age) {
        return decisions[period - 1][Math.min(age, lastAge())];
    }

    /** A period's decisions, one letter an age from 0. */
    public String letters(int period) {
        StringBuilder letters = new StringBuilder();
        for (Decision decision : decisions[period - 1]) {
            letters.append(decision.letter());
        }
        return letters.toString();
    }

    /** The youngest age, from 1, that is replaced in a period: where its replacement zone starts. */
    public OptionalInt youngestReplaced(int period) {
        return IntStream.rangeClosed(1, lastAge())
                .filter(age -> decision(period, age).replaces())
                .findFirst();
    }

    /** Whether a unit is kept although a younger one is replaced in the same period. */
    public boolean isKeptInsideZone(int period, int age) {
        return !decision(period, age).replaces() && youngestReplaced(period).orElse(age) < age;
    }

    /** The two sums behind a cell, term by term. */
    public CellSums explain(int period, int age) {
        int nextAge = Math.min(age + 1, lastAge());
        return new CellSums(
                decision(period, age),
                new CellSums.Keep(
                        cash.keepFlow(period, age),
                        cash.discount() * value(period + 1, nextAge),
                        keep(cash, period, age, values[period])),
                new CellSums.Replace(
                        cash.keepFlow(period, 0),
                        cash.price(period),
                        cash.resale(period, age),
                        cash.discount() * value(period + 1, 1),
                        replace(cash, period, age, values[period])));
    }
}
