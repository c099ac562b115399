package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import java.util.List;

/** The fields of a class's options. */
final class SuccessorFields {
    private static final Whole PERIOD = Whole.between(1, Limits.UNIT_AGE);

    private static final Field<Successor, String> CLASS = Field.of("class", "Class", Text.NAME, Successor::className)
            .meaning("The successor. Its own options apply from then on.")
            .checkedBy(ScenarioChecks::checkClassExists)
            .required();
    private static final Field<Successor, Integer> AGE = Field.of(
                    "age", "Bought at age", Whole.steps(0, Limits.AGES), Successor::age)
            .meaning("A used unit is bought at an age, and then needs a price.")
            .byDefault(0);
    private static final Field<Successor, Double> PRICE = Field.of("price", "Price", Decimal.POSITIVE, Successor::price)
            .meaning("In period 1. Default: that class's price.")
            .optional();
    private static final Field<Successor, Double> SWITCH_COST = Field.of(
                    "switchCost", "Cost of switching", Decimal.AMOUNT, Successor::switchCost)
            .meaning("Paid with it, such as for a charger.")
            .byDefault(0.0);
    private static final Field<Successor, Integer> FROM = Field.of("from", "From period", PERIOD, Successor::from)
            .meaning("The first period in which it is open.")
            .byDefault(1);
    private static final Field<Successor, Integer> UNTIL = Field.of("until", "Until period", PERIOD, Successor::until)
            .meaning("The last period in which it is open.")
            .optional();
    private static final Field<Successor, Double> MAX_USE = Field.of(
                    "maxUse", "Most use a year", Decimal.NOT_NEGATIVE, Successor::maxUse)
            .meaning("It is open only to positions with this yearly use or less.")
            .optional();

    static final ListOf<Successor> LIST = ListOf.any(new Shape<>(
                    List.of(CLASS, AGE, PRICE, SWITCH_COST, FROM, UNTIL, MAX_USE),
                    in -> new Successor(
                            in.get(CLASS),
                            in.get(AGE),
                            in.find(PRICE),
                            in.get(SWITCH_COST),
                            in.get(FROM),
                            in.find(UNTIL),
                            in.find(MAX_USE)),
                    SuccessorFields::check))
            .atMost(Limits.OPTIONS, "options");

    private SuccessorFields() {}

    static void checkAll(List<Successor> options, Place at) {
        LIST.check(options, at);
        if (!options.isEmpty()) {
            Successor.firstGap(options)
                    .ifPresent(period -> at.fault(
                            "In period %,d some units would have nothing to be replaced with. Leave an option open then, with no limit on use.",
                            period));
        }
    }

    private static void check(Successor option, Place at) {
        EquipmentClass equipment = at.enclosing(EquipmentClass.class);
        if (option.age() > 0 && option.price() == null) {
            at.field(PRICE.key()).fault("A used unit needs a price.");
        }
        if (option.until() != null && option.until() < option.from()) {
            at.field(UNTIL.key()).fault("Must be %,d or later, since the option opens then.", option.from());
        }
        if (option.maxUse() != null && equipment.use() == null) {
            at.field(MAX_USE.key()).fault(FleetRowFields.NO_USE);
        }
        at.enclosing(Scenario.class).classes().stream()
                .filter(each -> each.name().equals(option.className()) && ClassChecks.hasAges(each))
                .findFirst()
                .ifPresent(bought -> checkBought(equipment, option, bought, at));
    }

    private static void checkBought(EquipmentClass equipment, Successor option, EquipmentClass bought, Place at) {
        if (!unitOf(equipment).equals(unitOf(bought))) {
            at.field(CLASS.key())
                    .fault(
                            "\"%s\" counts %s, and \"%s\" counts %s. Classes that replace each other must count the same.",
                            equipment.name(), unitOf(equipment), bought.name(), unitOf(bought));
        }
        if (option.age() > 0 && option.age() >= bought.ageLimit()) {
            at.field(AGE.key())
                    .fault(
                            "Must be under %,d, the age at which a unit of \"%s\" must be replaced.",
                            bought.ageLimit(), bought.name());
        }
    }

    private static String unitOf(EquipmentClass equipment) {
        return equipment.use() == null ? "no use" : equipment.use().unit().plural();
    }
}
