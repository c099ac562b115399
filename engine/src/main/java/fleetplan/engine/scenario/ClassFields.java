package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.fields.Word;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The fields of an {@link EquipmentClass}. Those that hold its curves are in {@link CurveFields}. */
@Internal
public final class ClassFields {
    /** An age that the curves must reach, unless they go on by their trend. */
    static final Whole AGE_ON_CURVES = Whole.steps(1, Limits.UNIT_AGE);

    static final Field<EquipmentClass, String> NAME =
            Field.of("name", "Name", Text.NAME, EquipmentClass::name).required();
    static final Field<EquipmentClass, List<String>> ALIASES = Field.of(
                    "aliases", "Other names in registers", ListOf.any(Text.LINE), EquipmentClass::aliases)
            .meaning("Other names that a register uses for this class.")
            .hint("One a line.")
            .byDefault(List.of());
    static final Field<EquipmentClass, Double> PRICE = Field.of(
                    "price", "Price of a new unit", Decimal.POSITIVE, EquipmentClass::price)
            .meaning("Of a new unit in period 1.")
            .required();
    static final Field<EquipmentClass, Integer> LIFE = Field.of(
                    "life", "Service life", AGE_ON_CURVES, EquipmentClass::life)
            .meaning("The service life on the books. Default: the economic life.")
            .hint("In {steps}")
            .whenBlank("economic life")
            .checkedBy(ClassChecks::checkAge)
            .optional();
    static final Field<EquipmentClass, Integer> MAX_AGE = Field.of(
                    "maxAge", "Age limit", AGE_ON_CURVES, EquipmentClass::maxAge)
            .meaning("A unit of this age or more must be replaced.")
            .hint("A unit this many {steps} old must be replaced.")
            .whenBlank("none")
            .checkedBy(ClassChecks::checkAge)
            .optional();
    private static final Field<EquipmentClass, Integer> MIN_AGE = Field.of(
                    "minAge", "Youngest age to replace", Whole.steps(0, Limits.UNIT_AGE), EquipmentClass::minAge)
            .meaning("A younger unit is not replaced, unless it must be.")
            .hint("In {steps}")
            .whenBlank("any")
            .optional();
    private static final Field<EquipmentClass, Integer> LEAD_TIME = Field.of(
                    "leadTime", "Time from order to delivery", Whole.steps(0, Limits.HORIZON), EquipmentClass::leadTime)
            .meaning("Steps from order to delivery. It only dates the orders in a schedule.")
            .hint("In {steps}")
            .byDefault(0);
    private static final Field<EquipmentClass, Use> USE = Field.of("use", "", UseFields.SHAPE, EquipmentClass::use)
            .meaning("How the figures depend on miles, kilometres or hours. Rows need it to have a use or a meter.")
            .optional();
    static final Field<EquipmentClass, PastLastAge> PAST_LAST_AGE = Field.of(
                    "pastLastAge",
                    "At the last age in the table",
                    Word.of(
                            PastLastAge.REPLACE,
                            "A unit must be replaced",
                            "Its figures hold for older units too",
                            "Running figures go on as they were changing"),
                    EquipmentClass::pastLastAge)
            .meaning("What happens to a unit at the last age of the curves.")
            .byDefault(PastLastAge.REPLACE);
    static final Field<EquipmentClass, List<Assumed>> ASSUMED = Field.of(
                    "assumed",
                    "Figures that are assumed",
                    ListOf.any(Word.of(Assumed.PRICE, "Price", "Life", "Some ages")),
                    (EquipmentClass equipment) -> List.copyOf(equipment.assumed()))
            .meaning("Figures that were filled in by default.")
            .byDefault(List.of());
    private static final Field<EquipmentClass, Origin> ORIGIN = Field.of(
                    "origin", "", OriginFields.SHAPE, EquipmentClass::origin)
            .meaning("Where the figures came from. No plan depends on it.")
            .byDefault(Origin.NONE);
    private static final Field<EquipmentClass, Energy> ENERGY = Field.of(
                    "energy",
                    "",
                    EnergyFields.SHAPE,
                    (EquipmentClass equipment) -> equipment.energy().withGrowth(Growth.NONE, Growth.NONE))
            .meaning("Fuel or electricity, on top of the curves.")
            .byDefault(Energy.NONE);
    private static final Field<EquipmentClass, BuildProgress> PROGRESS = Field.of(
                    "progress", "", BuildProgressFields.SHAPE, EquipmentClass::progress)
            .meaning("The yearly rates by which later builds differ.")
            .byDefault(BuildProgress.NONE);
    private static final Field<EquipmentClass, List<Double>> SALVAGE = Field.of(
                    "salvage", "Value after the plan, by age", ListOf.any(Decimal.AMOUNT), EquipmentClass::salvage)
            .meaning("By age, the value after the horizon where endValue is resale. Default: the resale value.")
            .hint("One for each age from 0: 50; 25; 17.")
            .whenBlank("as resale")
            .checkedBy(ClassChecks::checkSalvage)
            .byDefault(List.of());
    private static final Field<EquipmentClass, Overhaul> OVERHAUL = Field.of(
                    "overhaul", "", OverhaulFields.SHAPE, EquipmentClass::overhaul)
            .meaning("Work that has a unit count as younger.")
            .optional();
    private static final Field<EquipmentClass, List<Successor>> REPLACE_WITH = Field.of(
                    "replaceWith", "Replace with", SuccessorFields.LIST, EquipmentClass::replaceWith)
            .meaning("The options, in the order that settles ties. Default: a new unit of the class itself.")
            .checkedBy(SuccessorFields::checkAll)
            .byDefault(List.of());
    static final Field<EquipmentClass, List<FleetRow>> FLEET = Field.of(
                    "fleet", "Units", ListOf.any(FleetRowFields.SHAPE), EquipmentClass::fleet)
            .meaning("Of one age, earlier rows are replaced first.")
            .required();

    public static final Shape<EquipmentClass> SHAPE = new Shape<>(
            Stream.of(
                            List.of(
                                    NAME,
                                    ALIASES,
                                    PRICE,
                                    LIFE,
                                    MAX_AGE,
                                    MIN_AGE,
                                    LEAD_TIME,
                                    PAST_LAST_AGE,
                                    USE,
                                    ASSUMED,
                                    ORIGIN),
                            CurveFields.ALL,
                            List.of(SALVAGE, ENERGY, PROGRESS, OVERHAUL, REPLACE_WITH, FLEET))
                    .<Field<EquipmentClass, ?>>flatMap(List::stream)
                    .toList(),
            in -> CurveFields.read(in, EquipmentClass.builder(in.get(NAME), in.get(PRICE)), in.get(ENERGY))
                    .aliases(in.get(ALIASES))
                    .pastLastAge(in.get(PAST_LAST_AGE))
                    .maxAge(in.find(MAX_AGE))
                    .life(in.find(LIFE))
                    .minAge(in.find(MIN_AGE))
                    .leadTime(in.get(LEAD_TIME))
                    .use(in.find(USE))
                    .assumed(Set.copyOf(in.get(ASSUMED)))
                    .origin(in.get(ORIGIN))
                    .progress(in.get(PROGRESS))
                    .salvage(in.get(SALVAGE))
                    .overhaul(in.find(OVERHAUL))
                    .replaceWith(in.get(REPLACE_WITH))
                    .fleet(in.get(FLEET))
                    .build(),
            ClassChecks::checkWhichCurves);

    private ClassFields() {}
}
