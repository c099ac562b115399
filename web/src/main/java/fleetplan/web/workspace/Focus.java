package fleetplan.web.workspace;

import fleetplan.engine.compare.BudgetRivals;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.reports.UnitWords;
import fleetplan.text.NaturalOrder;
import fleetplan.text.Wording;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The strategy and the class that a view is about, as its address names them. A default that a view picks is written
 * back into the address, so that it does not change with later edits.
 */
public final class Focus {
    public static final String CLASS = "class";
    public static final String STRATEGY = "strategy";
    public static final String GROUP = "department";
    public static final String UNIT = "unit";

    /** The strategy that was being looked at before a view moved to the chosen one. It lasts for one link. */
    static final String VIEWED = "viewed";

    private static final Pattern ROW_KEY = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

    private final Result result;
    private final Scenario scenario;
    private final String viewed;
    private Address address;

    Focus(Result result, Address address) {
        this.result = result;
        this.scenario = result.scenario();
        this.viewed = address.get(VIEWED);
        this.address = address.without(VIEWED);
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

    /** Moves to the strategy that is the scenario's plan: the chosen one, or with none, the one being looked at. */
    public Strategy plan() {
        String before = viewed.isEmpty() ? address.get(STRATEGY) : viewed;
        Optional.ofNullable(scenario.choice().strategy())
                .or(() -> BudgetRivals.leading(scenario)
                        .filter(plan -> address.get(STRATEGY).isEmpty())
                        .map(Strategy::name))
                .ifPresent(name ->
                        pin(STRATEGY, Integer.toString(scenario.strategyNames().indexOf(name) + 1)));
        pin(VIEWED, before.equals(address.get(STRATEGY)) ? "" : before);
        return strategy();
    }

    /** Moves back to the strategy that {@link #plan} moved from, for a view that is reached only through the plan. */
    public void backToViewed() {
        if (!viewed.isEmpty()) {
            pin(STRATEGY, viewed);
        }
    }

    /** For when a choice has just been made, which outranks what was looked at before it. */
    public void forgetViewed() {
        pin(VIEWED, "");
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

    /** The chosen department, with the empty name for the units that have none; empty where all are shown. */
    public Optional<String> group() {
        return address.get(GROUP).isEmpty()
                ? Optional.empty()
                : groups().filter(name -> UnitWords.group(name).equals(address.get(GROUP)))
                        .findFirst();
    }

    public Pickers.Picker groupPicker() {
        List<Option> options = groups().sorted(
                        Comparator.comparing(String::isEmpty).thenComparing(NaturalOrder::compare))
                .map(name -> new Option(UnitWords.group(name), UnitWords.group(name)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (options.size() > 1) {
            options.add(0, new Option("", "All departments"));
        }
        return new Pickers.Picker(GROUP, "Department", options, address.get(GROUP));
    }

    private Stream<String> groups() {
        return scenario.classes().stream()
                .flatMap(equipment -> equipment.fleet().stream())
                .map(row -> row.facts().groupOrNone())
                .distinct();
    }

    /** A row's name in an address: its class and its place there, both from 1. */
    public static String keyOf(RowPlace place) {
        return (place.classIndex() + 1) + "-" + (place.row() + 1);
    }

    /** The inverse of {@link #keyOf}; empty where the scenario has no such row. */
    public static Optional<RowPlace> rowAt(String key, Scenario scenario) {
        Matcher numbers = ROW_KEY.matcher(key);
        return Optional.of(numbers)
                .filter(Matcher::matches)
                .map(found -> new RowPlace(Integer.parseInt(found.group(1)) - 1, Integer.parseInt(found.group(2)) - 1))
                .filter(place -> place.isIn(scenario));
    }

    public StrategyResult solved() {
        return result.strategies().get(strategyIndex());
    }
}
