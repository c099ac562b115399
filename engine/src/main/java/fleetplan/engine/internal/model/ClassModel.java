package fleetplan.engine.internal.model;

import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.util.List;
import java.util.stream.IntStream;

/** The positions of a class: its {@link States}, each with its {@link UnitChoices}. Immutable. */
public final class ClassModel implements PositionModel {
    /** The index of the one choice besides keeping: to replace, or where a pin says so, to join or leave. */
    public static final int REPLACE = 1;

    /** A class with no money, known for period 1, for following ages alone. */
    public static final ClassModel AGES_ONLY = agesOnly();

    private final EquipmentClass equipment;
    private final UnitFigures figures;
    private final Basis basis;
    private final States states;
    private final AgeLimits limits;
    private final Cohorts start;
    private final int elapsed;

    /** What stays the same when figures change or periods pass. */
    private record Basis(States states, AgeLimits limits, double discount, double operatingWeight) {}

    /** {@code elapsed} of the scenario's periods come before this model's period 1. */
    private ClassModel(EquipmentClass equipment, UnitFigures figures, Basis basis, Cohorts start, int elapsed) {
        this.equipment = equipment;
        this.figures = figures;
        this.basis = basis;
        this.start = start;
        this.elapsed = elapsed;
        states = basis.states;
        limits = basis.limits;
    }

    /** One for each class, known as far as the long-run tables, the scenario's strategies and this horizon need. */
    public static List<ClassModel> of(Scenario scenario, int horizon) {
        int lastAge =
                scenario.classes().stream().mapToInt(EquipmentClass::lastAge).reduce(1, Math::max);
        int longest = Math.max(horizon, scenario.longestHorizon());
        GrowthFactors factors = new GrowthFactors(
                scenario.step(), Math.max(longest, Limits.longRunHorizon(scenario.periods(), lastAge)) + 1);
        double discount = scenario.discountFactor();
        double operatingWeight = scenario.operatingAt() == OperatingAt.END ? discount : 1;
        return scenario.classes().stream()
                .map(each -> of(each, UnitFigures.of(each, factors::of), scenario.step(), discount, operatingWeight))
                .toList();
    }

    private static ClassModel of(
            EquipmentClass equipment, UnitFigures figures, Step step, double discount, double operatingWeight) {
        Meter meter = new Meter(equipment.use(), step.perYear());
        States states = new States(equipment, meter);
        Cohorts.Builder start = new Cohorts.Builder();
        // From the last row, since the states of today's units mostly rise that way.
        for (int row = equipment.fleet().size() - 1; row >= 0; row--) {
            start.add(
                    states.ofRow(row, equipment.fleet().get(row)),
                    equipment.fleet().get(row).count());
        }
        Basis basis = new Basis(states, AgeLimits.of(equipment, meter), discount, operatingWeight);
        return new ClassModel(equipment, figures, basis, start.build(), 0);
    }

    @Override
    public int choices() {
        return 2;
    }

    @Override
    public Action action(int period, int state, int choice) {
        if (choice == Choices.KEEP) {
            return Action.KEEP;
        } else if (age(period, state) == EMPTY) {
            return Action.JOIN;
        }
        return states.unit(state).leavesIn() == period + elapsed ? Action.LEAVE : Action.REPLACE;
    }

    @Override
    public Choice choice(int period, int state, int choice, boolean needsLaterValue) {
        UnitChoices choices = choicesOf(period, states.unit(state), needsLaterValue);
        int age = age(period, state);
        return choice == Choices.KEEP ? choices.keep(state, age) : choices.change(choices.purchase(), age);
    }

    /** Goes through the ages of one kind of unit at a time, so that what they share is worked out once. */
    @Override
    public void tabulate(int period, boolean needsLaterValue, Stage stage) {
        states.forEachRun(period + elapsed, stage.columns(), run -> {
            UnitChoices choices = choicesOf(period, run.unit(), needsLaterValue);
            Choice purchase = choices.purchase();
            for (int i = 0; i < run.length(); i++) {
                int state = run.firstState() + i * run.stride();
                stage.put(state, Choices.KEEP, choices.keep(state, run.firstAge() + i));
                stage.put(state, REPLACE, choices.change(purchase, run.firstAge() + i));
            }
        });
    }

    private UnitChoices choicesOf(int period, UnitProfile unit, boolean needsLaterValue) {
        return new UnitChoices(limits, figures, states, period + elapsed, unit, needsLaterValue);
    }

    /** The moves that replace typical units, given by age, in a class whose states are ages. */
    public static List<CohortMove> replacing(Cohorts byAge) {
        return IntStream.range(0, byAge.size())
                .mapToObj(i -> new CohortMove(byAge.state(i), byAge.state(i), REPLACE, Action.REPLACE, byAge.count(i)))
                .toList();
    }

    /** The state of a row's positions at the start of period 1. */
    public int stateOfRow(int row) {
        return states.ofRow(row, equipment.fleet().get(row));
    }

    /** The state of the typical unit of an age. */
    public int typical(int age) {
        return states.typical(age);
    }

    public boolean mayKeepTypical(int age, boolean needsLaterValue) {
        return limits.allowKeeping(states.typical(), age, needsLaterValue);
    }

    public boolean isAtAgeLimit(int age) {
        return age >= limits.maxAge();
    }

    /** Whether a pin keeps one of today's units, within some periods, where a limit or the end of the data would not. */
    public boolean pinsPastALimit(int periods) {
        return states.todays().stream()
                .filter(unit -> unit.keptThrough() != UnitProfile.NEVER)
                .anyMatch(unit ->
                        !limits.allowKeeping(unit, unit.firstAge() + Math.min(periods, unit.keptThrough()) - 1, true));
    }

    public Condition condition(int period, int state) {
        return choicesOf(period, states.unit(state), true).condition(age(period, state));
    }

    /** The cells of a table over some periods. */
    public long cells(int periods) {
        return states.layout().cells(periods);
    }

    @Override
    public Cohorts start() {
        return start;
    }

    @Override
    public int columns(int period) {
        return states.layout().columns(period + elapsed);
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
    public boolean isTypical(int period, int state) {
        return states.unit(state).isTypical() && age(period, state) != EMPTY;
    }

    @Override
    public int age(int period, int state) {
        return states.age(period + elapsed, state);
    }

    @Override
    public double lifeUsed(int period, int state, int life) {
        int age = age(period, state);
        return age == EMPTY ? 0 : limits.meter().lifeUsed(states.unit(state).reading(), age, life);
    }

    @Override
    public double resale(int period, int state) {
        return figures.resale(period + elapsed, states.unit(state), age(period, state));
    }

    @Override
    public double price(int period) {
        return figures.price(period + elapsed);
    }

    @Override
    public double discount() {
        return basis.discount;
    }

    @Override
    public double operatingWeight() {
        return basis.operatingWeight;
    }

    public EquipmentClass equipment() {
        return equipment;
    }

    public UnitFigures figures() {
        return figures;
    }

    public ClassModel with(UnitFigures otherFigures) {
        return new ClassModel(equipment, otherFigures, basis, start, elapsed);
    }

    public ClassModel atPrice(double price) {
        return new ClassModel(
                equipment.toBuilder().price(price).build(), figures.atPrice(price), basis, start, elapsed);
    }

    /** What is left after some periods: the next one is its period 1, and it starts from the fleet there is by then. */
    public PositionModel after(int periods, Cohorts fleet) {
        return new ClassModel(equipment, figures, basis, fleet, elapsed + periods);
    }

    private static ClassModel agesOnly() {
        EquipmentClass free = EquipmentClass.builder("", 0)
                .curve(Curve.RESALE, ByAge.of(0, 0))
                .build();
        return of(free, UnitFigures.withoutGrowth(free), Step.YEAR, 1, 1);
    }
}
