package fleetplan.engine.bellman;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.Carbon;
import fleetplan.engine.internal.model.Choice;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.ForwardPass;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Policy;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 * Periods count from 1, and ages are those of the class's typical unit. An age past A reads as A, unless the curves go
 * on by their trend.
 */
public final class BellmanTable {
    private final UnitCash cash;
    private final ValueTable table;

    private BellmanTable(UnitCash cash, ValueTable table) {
        this.cash = cash;
        this.table = table;
    }

    public static BellmanTable of(UnitCash cash, Strategy.Tabular strategy, int horizon, EndValue endValue) {
        return new BellmanTable(
                cash,
                ValueTable.of(cash.model().counting(Carbon.of(strategy)), new Horizon(horizon, endValue), strategy));
    }

    /** Does in each state what the table says. */
    @Internal
    public Policy policy() {
        return table.policy();
    }

    /** Where following the table takes a fleet. */
    @Internal
    public Trajectory run(Cohorts start) {
        return new ForwardPass(cash.model()).run(start.by(cash.model()::typical), horizon(), policy());
    }

    public int horizon() {
        return table.horizon();
    }

    public int lastAge() {
        return cash.lastAge();
    }

    /** F_k(t) in the money of period k. Period H + 1 gives the end value. */
    public double value(int period, int age) {
        return table.value(period, typical(age));
    }

    public Decision decision(int period, int age) {
        return table.decision(period, typical(age));
    }

    /** A period's decisions, one letter an age from 0. */
    public String letters(int period) {
        StringBuilder letters = new StringBuilder();
        for (int age = 0; age <= lastAge(); age++) {
            letters.append(decision(period, age).letter());
        }
        return letters.toString();
    }

    /** The youngest age, from 1, that is replaced in a period: where its replacement zone starts. */
    public OptionalInt youngestReplaced(int period) {
        return IntStream.rangeClosed(1, lastAge())
                .filter(age -> replaces(period, age))
                .findFirst();
    }

    /** Whether a unit is kept although a younger one is replaced in the same period. */
    public boolean isKeptInsideZone(int period, int age) {
        return !decision(period, age).replaces() && youngestReplaced(period).orElse(age) < age;
    }

    /** The two sums behind a cell, term by term. Of several options, it gives the one taken, or else the best. */
    public CellSums explain(int period, int age) {
        Choices choices = table.choices(period, typical(age));
        Choice keep = choices.get(Choices.KEEP);
        Choice replace = choices.get(replacing(period, typical(age)));
        return new CellSums(
                decision(period, age),
                new CellSums.Keep(operating(keep), table.later(period, keep), table.total(period, keep)),
                new CellSums.Replace(
                        operating(replace),
                        replace.paid(),
                        replace.sold(),
                        table.later(period, replace),
                        table.total(period, replace)));
    }

    /** Keeping, an overhaul where the unit could have one at some age, and each option. */
    @Internal
    public List<ChoiceSum> explainAll(int period, int age) {
        ClassModel model = cash.model();
        int state = typical(age);
        Choices choices = table.choices(period, state);
        List<ChoiceSum> sums = new ArrayList<>();
        for (int index = 0; index < choices.size(); index++) {
            Choice choice = choices.get(index);
            boolean isOverhaul = model.action(period, state, index) == Action.OVERHAUL;
            Optional<Successor> option = model.option(period, state, index);
            if (index == Choices.KEEP
                    || option.isPresent()
                    || (isOverhaul && cash.equipment().overhaul() != null)) {
                sums.add(new ChoiceSum(
                        isOverhaul,
                        option.orElse(null),
                        choice.isAllowed(),
                        index == table.choice(period, state),
                        operating(choice),
                        choice.paid(),
                        choice.sold(),
                        table.later(period, choice),
                        table.total(period, choice)));
            }
        }
        return sums;
    }

    /** The option that a cell takes; empty where its unit is not replaced. */
    @Internal
    public Optional<Successor> option(int period, int age) {
        return cash.model().option(period, typical(age), table.choice(period, typical(age)));
    }

    private boolean replaces(int period, int state) {
        return cash.model().action(period, state, table.choice(period, state)) == Action.REPLACE;
    }

    /** The replacement that a cell takes, or else the best that it allows, or else the first open option. */
    private int replacing(int period, int state) {
        if (replaces(period, state)) {
            return table.choice(period, state);
        }
        return table.bestReplacement(period, state).orElseGet(() -> cash.model().firstOpenOption(period, state));
    }

    private int typical(int age) {
        return cash.model().typical(age);
    }

    /** The positions of the starting fleet whose units are replaced in period 1. */
    @Internal
    public Cohorts replacedFirst() {
        return cash.model().start().by(state -> replaces(1, state) ? state : -1);
    }

    /** How far apart keeping and replacing are in period 1. */
    @Internal
    public double firstGap(int state) {
        Choices choices = table.choices(1, state);
        return Math.abs(table.total(1, choices.get(replacing(1, state))) - table.total(1, choices.get(Choices.KEEP)));
    }

    private double operating(Choice choice) {
        return cash.operatingWeight() * choice.operating();
    }
}
