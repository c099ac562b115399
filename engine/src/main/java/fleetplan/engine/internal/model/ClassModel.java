package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The paper's model of a class: a unit is kept, or sold for a new one of the same class. A state is a true age, and the
 * ages from the end of the curves on share a column. Nothing else knows what a choice does. Immutable.
 */
public final class ClassModel implements PositionModel {
    /** The index of replacing among a state's choices. */
    public static final int REPLACE = 1;

    /** A class with no money, known for period 1, for following ages alone. */
    public static final ClassModel AGES_ONLY = agesOnly();

    private static final int NEW = 0;

    private final EquipmentClass equipment;
    private final UnitFigures figures;
    private final Cohorts start;
    private final double discount;
    private final double operatingWeight;
    private final int lastAge;
    private final int ageLimit;
    private final int endOfData;

    private ClassModel(
            EquipmentClass equipment, UnitFigures figures, Cohorts start, double discount, double operatingWeight) {
        this.equipment = equipment;
        this.figures = figures;
        this.start = start;
        this.discount = discount;
        this.operatingWeight = operatingWeight;
        lastAge = figures.lastAge();
        ageLimit = Objects.requireNonNullElse(equipment.maxAge(), Integer.MAX_VALUE);
        endOfData = equipment.pastLastAge() == PastLastAge.REPLACE ? lastAge : Integer.MAX_VALUE;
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
                .map(each -> new ClassModel(
                        each, UnitFigures.of(each, factors::of), cohortsOf(each.fleet()), discount, operatingWeight))
                .toList();
    }

    @Override
    public int choices() {
        return 2;
    }

    @Override
    public Action action(int choice) {
        return choice == Choices.KEEP ? Action.KEEP : Action.REPLACE;
    }

    @Override
    public Choice choice(int period, int age, int choice, boolean needsLaterValue) {
        boolean keeps = choice == Choices.KEEP;
        int workingAge = keeps ? age : NEW;
        return new Choice(
                !keeps || mayKeep(age, needsLaterValue),
                keeps ? 0 : price(period),
                keeps ? 0 : resale(period, age),
                figures.operating(period, workingAge),
                0,
                workingAge + 1);
    }

    /** The moves that replace typical units, given by age. */
    public static List<CohortMove> replacing(Cohorts byAge) {
        return IntStream.range(0, byAge.size())
                .mapToObj(i -> new CohortMove(byAge.state(i), byAge.state(i), REPLACE, Action.REPLACE, byAge.count(i)))
                .toList();
    }

    /** The state of a row's positions at the start of period 1. */
    static int stateOf(FleetRow row) {
        return row.age();
    }

    public static Cohorts cohortsOf(List<FleetRow> rows) {
        Cohorts.Builder cohorts = new Cohorts.Builder();
        rows.forEach(row -> cohorts.add(stateOf(row), row.count()));
        return cohorts.build();
    }

    public boolean mayKeep(int age, boolean needsLaterValue) {
        return !isAtAgeLimit(age) && (age < endOfData || !needsLaterValue);
    }

    public boolean isAtAgeLimit(int age) {
        return age >= ageLimit;
    }

    @Override
    public Cohorts start() {
        return start;
    }

    @Override
    public int columns() {
        return lastAge + 1;
    }

    @Override
    public int reachableColumns(int period) {
        return start.size() == 0 ? 0 : column(start.state(start.size() - 1) + period - 1) + 1;
    }

    @Override
    public int column(int state) {
        return Math.min(state, lastAge);
    }

    @Override
    public int state(int column) {
        return column;
    }

    @Override
    public int age(int period, int state) {
        return state;
    }

    @Override
    public double resale(int period, int state) {
        return figures.resale(period, state);
    }

    @Override
    public double price(int period) {
        return figures.price(period);
    }

    @Override
    public double discount() {
        return discount;
    }

    @Override
    public double operatingWeight() {
        return operatingWeight;
    }

    public EquipmentClass equipment() {
        return equipment;
    }

    public UnitFigures figures() {
        return figures;
    }

    public ClassModel with(UnitFigures otherFigures) {
        return new ClassModel(equipment, otherFigures, start, discount, operatingWeight);
    }

    public ClassModel atPrice(double price) {
        return new ClassModel(
                equipment.toBuilder().price(price).build(), figures.atPrice(price), start, discount, operatingWeight);
    }

    /** What is left after some periods: the next one is its period 1, and it starts from the fleet there is by then. */
    public PositionModel after(int periods, Cohorts fleet) {
        return new ClassModel(equipment, figures.after(periods), fleet, discount, operatingWeight);
    }

    private static ClassModel agesOnly() {
        EquipmentClass free = EquipmentClass.builder("", 0)
                .curve(Curve.RESALE, ByAge.of(0, 0))
                .build();
        return new ClassModel(free, UnitFigures.withoutGrowth(free), Cohorts.NONE, 1, 1);
    }
}
