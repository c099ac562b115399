package fleetplan.web.workspace;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.text.Wording;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * The strategy and the class that a view is about, as its address names them. A default that a view picks is written
 * back into the address, so that it does not change with later edits.
 */
public final class Focus {
    public static final String CLASS = "class";
    public static final String STRATEGY = "strategy";

    private final Result result;
    private final Scenario scenario;
    private Address address;

    Focus(Result result, Address address) {
        this.result = result;
        this.scenario = result.scenario();
        this.address = address;
    }

    Address address() {
        return address;
    }

    /** Writes a choice of the view's own into the address. */
    public void pin(String name, String value) {
        address = address.with(name, value);
    }

    /** The strategy's place in the scenario; at first, the one decided on, or else the long-run leader. */
    public int strategyIndex() {
        int usual = Optional.ofNullable(scenario.choice().strategy())
                .or(() -> Standings.of(result).longRunLeader().map(Standings.Entry::name))
                .map(scenario.strategyNames()::indexOf)
                .orElse(0);
        int number = address.number(STRATEGY, 1, scenario.strategies().size(), usual + 1);
        // Pinned, so that an edit which changes the leader does not change what is being watched.
        pin(STRATEGY, Integer.toString(number));
        return number - 1;
    }

    public Strategy strategy() {
        return solved().strategy();
    }

    /** What the strategy leads to; empty where it has no plan. */
    public Optional<Outcome> outcome() {
        return Optional.ofNullable(solved().outcome());
    }

    /** What to say in place of a view where there is no {@link #outcome}. */
    public String whyNoOutcome() {
        return solved().isPending()
                ? "The plan for " + strategy().name() + " is not ready yet."
                : Wording.noPlan(strategy());
    }

    /** The class's place in the scenario; empty where none is chosen. */
    public OptionalInt classIndex() {
        return classIndex(address, scenario);
    }

    static OptionalInt classIndex(Address address, Scenario scenario) {
        int number = address.number(CLASS, 0, scenario.classes().size(), 0);
        return number == 0 ? OptionalInt.empty() : OptionalInt.of(number - 1);
    }

    /** An outcome's projection of the chosen class, or of all where none is chosen. */
    public Projection narrowed(Outcome outcome) {
        OptionalInt chosen = classIndex();
        return chosen.isPresent() ? outcome.projection().only(chosen.getAsInt()) : outcome.projection();
    }

    public Pickers.Picker strategyPicker() {
        return new Pickers.Picker(
                STRATEGY, "Strategy", Option.numbered(scenario.strategyNames()), Integer.toString(strategyIndex() + 1));
    }

    /**
     * For a view of one kind of strategy. Where the chosen one is of another kind, or with {@code newest}, the choice
     * moves to the last of that kind, if there is any.
     */
    public Pickers.Picker strategyPicker(Predicate<Strategy> kind, boolean newest) {
        List<Option> options = strategyPicker().options().stream()
                .filter(option -> kind.test(scenario.strategies().get(Integer.parseInt(option.value()) - 1)))
                .toList();
        if (!options.isEmpty() && (newest || !kind.test(strategy()))) {
            pin(STRATEGY, options.get(options.size() - 1).value());
        }
        return new Pickers.Picker(STRATEGY, "Strategy", options, address.get(STRATEGY));
    }

    /** {@code withAll} adds "All classes", which is what no choice then means. */
    public Pickers.Picker classPicker(boolean withAll) {
        List<Option> options = new ArrayList<>(Option.numbered(scenario.classNames()));
        if (withAll && options.size() > 1) {
            options.add(0, new Option("0", "All classes"));
        }
        return new Pickers.Picker(
                CLASS, "Class", options, Integer.toString(classIndex().orElse(withAll ? -1 : 0) + 1));
    }

    private StrategyResult solved() {
        return result.strategies().get(strategyIndex());
    }
}
