package fleetplan.engine.internal.model;

import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Succession;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.TableLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The positions of a class: its {@link States}, each with its {@link UnitChoices}. Keeping is the first choice, then comes
 * an overhaul where any class of the succession has one, and then the options. Immutable.
 */
public final class ClassModel implements PositionModel {
    /** A class with no money, known for period 1, for following ages alone. */
    public static final ClassModel AGES_ONLY = agesOnly();

    private static final int OVERHAUL = 1;

    private final HeldClass[] classes;
    private final Basis basis;
    private final States states;
    private final Carbon carbon;
    private final Cohorts start;
    private final int elapsed;

    /** What stays the same when figures change or periods pass. */
    private record Basis(States states, Timing timing, int choices, int firstOption) {}

    /** {@code elapsed} of the scenario's periods come before this model's period 1. */
    private ClassModel(HeldClass[] classes, Basis basis, Carbon carbon, Cohorts start, int elapsed) {
        this.classes = classes;
        this.basis = basis;
        this.carbon = carbon;
        this.start = start;
        this.elapsed = elapsed;
        states = basis.states;
    }

    /** One for each class, known as far as the long-run tables, the scenario's strategies and this horizon need. */
    public static List<ClassModel> of(Scenario scenario, int horizon) {
        int lastAge =
                scenario.classes().stream().mapToInt(EquipmentClass::lastAge).reduce(1, Math::max);
        int longest = Math.max(horizon, scenario.longestHorizon());
        GrowthFactors factors = new GrowthFactors(
                scenario.step(), Math.max(longest, Limits.longRunHorizon(scenario.periods(), lastAge)) + 1);
        Map<String, UnitFigures> figures = new HashMap<>();
        return TableLayout.of(scenario).stream()
                .map(layout -> of(
                        layout,
                        Timing.of(scenario),
                        each -> figures.computeIfAbsent(each.name(), name -> UnitFigures.of(each, factors))))
                .toList();
    }

    private static ClassModel of(TableLayout layout, Timing timing, Function<EquipmentClass, UnitFigures> figures) {
        Succession succession = layout.succession();
        HeldClass[] classes = succession.classes().stream()
                .map(each -> HeldClass.of(each, figures.apply(each), layout, timing))
                .toArray(HeldClass[]::new);
        States states =
                new States(layout, Stream.of(classes).map(HeldClass::limits).toList());
        List<FleetRow> fleet = succession.own().fleet();
        Cohorts.Builder start = new Cohorts.Builder();
        // From the last row, since the states of today's units mostly rise that way.
        for (int row = fleet.size() - 1; row >= 0; row--) {
            start.add(states.ofRow(row, fleet.get(row)), fleet.get(row).count());
        }
        Basis basis = new Basis(states, timing, succession.choices(), succession.hasOverhauls() ? OVERHAUL + 1 : 1);
        return new ClassModel(classes, basis, Carbon.FREE, start.build(), 0);
    }

    @Override
    public int choices() {
        return basis.choices;
    }

    @Override
    public Action action(int period, int state, int choice) {
        if (choice < basis.firstOption) {
            return choice == Choices.KEEP ? Action.KEEP : Action.OVERHAUL;
        } else if (age(period, state) == EMPTY) {
            return Action.JOIN;
        }
        return states.unit(state).pins().leavesIn() == period + elapsed ? Action.LEAVE : Action.REPLACE;
    }

    @Override
    public Choice choice(int period, int state, int choice, boolean needsLaterValue) {
        UnitChoices choices = choicesOf(period, states.unit(state), needsLaterValue);
        int age = age(period, state);
        if (choice == Choices.KEEP) {
            return choices.keep(state, age);
        } else if (choice < basis.firstOption) {
            return choices.hasOverhaul() ? choices.overhaul(state, age) : new Choice(false, 0, 0, 0, 0, states.ended());
        }
        return choices.change(
                choices.purchase(choice - basis.firstOption), age, choices.mayKeep(age), choices.resale(age));
    }

    /** Goes through the ages of one kind of unit and one choice at a time, so that what they share is worked out once. */
    @Override
    public void tabulate(int period, boolean needsLaterValue, Stage stage) {
        states.forEachRun(period + elapsed, stage.columns(), run -> {
            RunTabulator tabulator = new RunTabulator(run, choicesOf(period, run.unit(), needsLaterValue), stage);
            tabulator.putKeeping();
            if (basis.firstOption > OVERHAUL) {
                tabulator.putOverhauls(OVERHAUL);
            }
            for (int choice = basis.firstOption; choice < basis.choices; choice++) {
                tabulator.putOption(choice - basis.firstOption, choice);
            }
        });
    }

    private UnitChoices choicesOf(int period, UnitProfile unit, boolean needsLaterValue) {
        return new UnitChoices(classes, states, carbon, period + elapsed, unit, needsLaterValue);
    }

    /** The index of the first option that is open to a state's position, whether or not its unit may go. */
    public int firstOpenOption(int period, int state) {
        UnitChoices choices = choicesOf(period, states.unit(state), true);
        int option = 0;
        while (!choices.purchase(option).isAllowed()) {
            option++;
        }
        return basis.firstOption + option;
    }

    /** The option that a choice takes; empty for any other choice, and for an index that the unit's class has none for. */
    public Optional<Successor> option(int period, int state, int choice) {
        List<HeldClass.Offer> offers = heldIn(state).offers();
        int index = choice - basis.firstOption;
        return action(period, state, choice) == Action.REPLACE && index < offers.size()
                ? Optional.of(offers.get(index).option())
                : Optional.empty();
    }

    /** The state of a row's positions at the start of period 1. */
    public int stateOfRow(int row) {
        return states.ofRow(row, equipment().fleet().get(row));
    }

    /** The state of the typical unit of an age. */
    public int typical(int age) {
        return states.typical(age);
    }

    public boolean mayKeepTypical(int age, boolean needsLaterValue) {
        return classes[0].limits().allowKeeping(states.typical(), age, needsLaterValue);
    }

    public boolean isAtAgeLimit(int age) {
        return age >= classes[0].limits().maxAge();
    }

    /** Whether a pin keeps one of today's units, within some periods, where a limit or the end of the data would not. */
    public boolean pinsPastALimit(int periods) {
        return states.todays()
                .filter(unit -> unit.pins().keptThrough() != UnitProfile.Dates.NEVER)
                .anyMatch(unit -> !classes[0]
                        .limits()
                        .allowKeeping(
                                unit,
                                unit.firstAge() + Math.min(periods, unit.pins().keptThrough()) - 1,
                                true));
    }

    public Condition condition(int period, int state) {
        return choicesOf(period, states.unit(state), true).condition(age(period, state));
    }

    public TableLayout layout() {
        return states.layout();
    }

    @Override
    public Cohorts start() {
        return start;
    }

    @Override
    public int columns(int period) {
        return (int) states.layout().columns(period + elapsed);
    }

    @Override
    public int reachableColumns(int period) {
        if (start.size() == 0) {
            return 0;
        }
        return states.layout().isByAge() ? column(start.state(start.size() - 1) + period - 1) + 1 : columns(period);
    }

    @Override
    public int column(int state) {
        return states.column(state);
    }

    @Override
    public int state(int column) {
        return column;
    }

    @Override
    public int classOf(int state) {
        return states.unit(state).classIndex();
    }

    @Override
    public boolean isTypical(int period, int state) {
        return states.unit(state).isTypical() && age(period, state) != EMPTY;
    }

    @Override
    public int age(int period, int state) {
        return states.age(period + elapsed, state);
    }

    @Override
    public int countedAge(int period, int state) {
        int age = age(period, state);
        return age == EMPTY ? EMPTY : states.unit(state).reading().countedAge(age);
    }

    @Override
    public double lifeUsed(int period, int state) {
        int age = age(period, state);
        return age == EMPTY
                ? 0
                : heldIn(state)
                        .limits()
                        .meter()
                        .lifeUsed(
                                states.unit(state).reading(), age, heldIn(state).life());
    }

    @Override
    public double resale(int period, int state) {
        return heldIn(state).figures().resale(period + elapsed, states.unit(state), age(period, state));
    }

    @Override
    public double salvage(int period, int state) {
        return heldIn(state).figures().salvage(period + elapsed, states.unit(state), age(period, state));
    }

    @Override
    public double price(int period) {
        return figures().price(period + elapsed);
    }

    @Override
    public double discount() {
        return basis.timing.discount();
    }

    @Override
    public double operatingWeight() {
        return basis.timing.operatingWeight();
    }

    public EquipmentClass equipment() {
        return classes[0].equipment();
    }

    /** Those of its own class. */
    public UnitFigures figures() {
        return classes[0].figures();
    }

    /** Those of its own class, for 1 to A periods. */
    public List<Double> levelCosts() {
        return LevelCosts.of(equipment(), basis.timing);
    }

    /** With a change to the figures of each class of the succession. */
    public ClassModel with(BiFunction<EquipmentClass, UnitFigures, UnitFigures> change) {
        HeldClass[] changed = Stream.of(classes)
                .map(each -> each.with(change.apply(each.equipment(), each.figures())))
                .toArray(HeldClass[]::new);
        return new ClassModel(changed, basis, carbon, start, elapsed);
    }

    /** It has the same states and choices, so a plan for one is a plan for the other. */
    public ClassModel counting(Carbon otherCarbon) {
        return new ClassModel(classes, basis, otherCarbon, start, elapsed);
    }

    /** With another price for its own class. */
    public ClassModel atPrice(double price) {
        HeldClass[] changed = classes.clone();
        changed[0] = classes[0].atPrice(price, basis.timing);
        return new ClassModel(changed, basis, carbon, start, elapsed);
    }

    /** What is left after some periods: the next one is its period 1, and it starts from the fleet there is by then. */
    public ClassModel after(int periods, Cohorts fleet) {
        return new ClassModel(classes, basis, carbon, fleet, elapsed + periods);
    }

    private HeldClass heldIn(int state) {
        return classes[classOf(state)];
    }

    private static ClassModel agesOnly() {
        EquipmentClass free = EquipmentClass.builder("", 0)
                .curve(Curve.RESALE, ByAge.of(0, 0))
                .life(1)
                .build();
        return of(
                TableLayout.of(new Succession(List.of(free))),
                new Timing(Step.YEAR, 1, 1),
                each -> UnitFigures.of(each, GrowthFactors.none(Step.YEAR)));
    }
}
