package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Source;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link FleetRow}. */
@Internal
public final class FleetRowFields {
    private static final Whole PERIOD = Whole.between(1, Limits.UNIT_AGE);

    static final String NO_USE =
            "The class does not say what its meters count. Give it a use, with a unit and a typical yearly amount.";

    static final Field<FleetRow, Integer> AGE = Field.of(
                    "age",
                    "Age",
                    Whole.steps(0, Limits.UNIT_AGE),
                    (FleetRow row) -> row.joinsLater() ? null : row.age())
            .meaning("At the start of period 1. A row with joinsIn has none.")
            .required();
    static final Field<FleetRow, Integer> COUNT = Field.of(
                    "count", "Count", Whole.between(0, Limits.UNITS), FleetRow::count)
            .byDefault(1);
    static final Field<FleetRow, String> ID =
            Field.of("id", "Id", Text.LINE, FleetRow::id).optional();
    private static final Field<FleetRow, String> LABEL = fact("label", "Label", Text.LINE, RowFacts::label)
            .meaning("The make, model or plate.")
            .optional();
    private static final Field<FleetRow, String> GROUP = fact("group", "Department", Text.LINE, RowFacts::group)
            .meaning("The department or site.")
            .optional();
    private static final Field<FleetRow, String> FUEL = fact("fuel", "Fuel", Text.LINE, RowFacts::fuel)
            .meaning("Of today's unit. \"Electric\" marks one that is electric already.")
            .optional();
    private static final Field<FleetRow, Double> USE = fact("use", "Use a year", Decimal.NOT_NEGATIVE, RowFacts::use)
            .meaning("The position's yearly use, which later units inherit. Default: the class's.")
            .checkedBy(FleetRowFields::checkReading)
            .optional();
    private static final Field<FleetRow, Double> METER = fact("meter", "Meter", Decimal.NOT_NEGATIVE, RowFacts::meter)
            .meaning("The reading at the start of period 1. Default: the use times the age in years.")
            .checkedBy(FleetRowFields::checkReading)
            .optional();
    private static final Field<FleetRow, Double> COST_FACTOR = fact(
                    "costFactor", "Cost factor", Decimal.NOT_NEGATIVE, RowFacts::costFactor)
            .meaning("Multiplies the cost of today's unit, and not of its successors.")
            .byDefault(1.0);
    private static final Field<FleetRow, Integer> OVERHAULS = fact(
                    "overhauls", "Overhauls so far", Whole.between(0, Limits.OVERHAULS), RowFacts::overhauls)
            .meaning("How many today's unit has had.")
            .checkedBy(FleetRowFields::checkOverhauls)
            .byDefault(0);
    private static final Field<FleetRow, String> WITH = fact(
                    "with", "Replace with", Text.NAME, facts -> facts.pins().with())
            .meaning("The class of the option that replaceIn takes, open or not. Default: the best open option.")
            .checkedBy(FleetRowFields::checkWith)
            .optional();
    private static final Field<FleetRow, Integer> KEEP_THROUGH =
            pin("keepThrough", "Keep through period", Pins::keepThrough, "Today's unit is kept through this period.");
    private static final Field<FleetRow, Integer> REPLACE_IN = pin(
            "replaceIn",
            "Replace in period",
            Pins::replaceIn,
            "Today's unit is kept until this period, and replaced in it.");
    private static final Field<FleetRow, Integer> LEAVES_IN =
            pin("leavesIn", "Retire in period", Pins::leavesIn, "The position ends at the start of this period.");
    private static final Field<FleetRow, Integer> JOINS_IN =
            pin("joinsIn", "Add in period", Pins::joinsIn, "The position is empty until this period.");

    public static final Shape<FleetRow> SHAPE = new Shape<>(
            List.of(
                    AGE,
                    COUNT,
                    ID,
                    LABEL,
                    GROUP,
                    FUEL,
                    USE,
                    METER,
                    COST_FACTOR,
                    OVERHAULS,
                    KEEP_THROUGH,
                    REPLACE_IN,
                    WITH,
                    LEAVES_IN,
                    JOINS_IN),
            FleetRowFields::read,
            FleetRowFields::checkPins);

    private FleetRowFields() {}

    private static FleetRow read(Source<FleetRow> in) {
        Integer joinsIn = in.find(JOINS_IN);
        return new FleetRow(
                joinsIn == null ? in.get(AGE) : 0,
                in.get(COUNT),
                in.find(ID),
                new RowFacts(
                        in.find(LABEL),
                        in.find(GROUP),
                        in.find(USE),
                        in.find(METER),
                        in.get(COST_FACTOR),
                        new Pins(
                                in.find(KEEP_THROUGH), in.find(REPLACE_IN), in.find(LEAVES_IN), joinsIn, in.find(WITH)),
                        in.get(OVERHAULS),
                        in.find(FUEL)));
    }

    private static <V> Field.Builder<FleetRow, V> fact(
            String key, String label, Kind<V> kind, Function<RowFacts, @Nullable V> fact) {
        return Field.of(key, label, kind, (FleetRow row) -> fact.apply(row.facts()));
    }

    private static Field<FleetRow, Integer> pin(
            String key, String label, Function<Pins, @Nullable Integer> pin, String meaning) {
        return fact(key, label, PERIOD, facts -> pin.apply(facts.pins()))
                .meaning(meaning)
                .optional();
    }

    private static void checkReading(double reading, Place at) {
        Decimal.NOT_NEGATIVE.check(reading, at);
        if (at.enclosing(EquipmentClass.class).use() == null) {
            at.fault(NO_USE);
        }
    }

    private static void checkOverhauls(int count, Place at) {
        OVERHAULS.kind().check(count, at);
        if (count <= 0) {
            return;
        }
        Overhaul overhaul = at.enclosing(EquipmentClass.class).overhaul();
        FleetRow row = at.enclosing(FleetRow.class);
        if (overhaul == null) {
            at.fault("The class does not say what an overhaul does. Give it one, or remove this.");
        } else if (!row.joinsLater() && (long) count * overhaul.takesOff() > row.age()) {
            at.fault("That would take %,d off an age of %,d.", (long) count * overhaul.takesOff(), row.age());
        }
    }

    private static void checkWith(String className, Place at) {
        if (at.enclosing(FleetRow.class).facts().pins().replaceIn() == null) {
            at.fault("Give the period in which the unit is replaced, or remove this.");
        } else if (at.enclosing(EquipmentClass.class).options().stream()
                .noneMatch(option -> option.className().equals(className))) {
            at.fault("\"%s\" is not among the options of this class.", className);
        }
    }

    private static void checkPins(FleetRow row, Place at) {
        if (!row.isPinned()) {
            return;
        }
        checkAfter(row, REPLACE_IN, KEEP_THROUGH, "the unit is kept through", at);
        checkAfter(row, LEAVES_IN, KEEP_THROUGH, "the unit is kept through", at);
        checkAfter(row, LEAVES_IN, REPLACE_IN, "the unit is replaced in", at);
        checkAfter(row, LEAVES_IN, JOINS_IN, "the position is added in", at);
        for (Field<FleetRow, ?> ofToday : List.of(METER, COST_FACTOR, OVERHAULS, KEEP_THROUGH, REPLACE_IN)) {
            if (row.joinsLater() && ofToday.isSet(row)) {
                at.field(ofToday.key())
                        .fault("This is about today's unit, and a position that is added later has none.");
            }
        }
    }

    private static void checkAfter(
            FleetRow row, Field<FleetRow, Integer> later, Field<FleetRow, Integer> earlier, String why, Place at) {
        Integer period = later.get(row);
        Integer earlierPeriod = earlier.get(row);
        if (period != null && earlierPeriod != null && period <= earlierPeriod) {
            at.field(later.key()).fault("Must be later than %,d, since %s that period.", earlierPeriod, why);
        }
    }
}
