package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Whole;
import java.util.List;

/** The fields of a class's {@link Overhaul}. */
final class OverhaulFields {
    private static final Whole STEPS = Whole.steps(1, Limits.AGES);

    private static final Field<Overhaul, List<Double>> COST = Field.of(
                    "cost",
                    "Cost of an overhaul",
                    ListOf.oneOrMore(Decimal.AMOUNT, "Enter a cost.").atMost(Limits.AGES, "ages"),
                    Overhaul::cost)
            .meaning("One amount, or a list by age whose last repeats. It grows as the price does.")
            .required();
    private static final Field<Overhaul, Integer> TAKES_OFF = Field.of(
                    "takesOff", "An overhaul takes off", STEPS, Overhaul::takesOff)
            .meaning("The steps by which the unit then counts as younger.")
            .hint("In {steps}")
            .required();
    private static final Field<Overhaul, Integer> FROM_AGE = Field.of(
                    "fromAge", "Overhaul from age", STEPS, Overhaul::fromAge)
            .meaning("The youngest age to have one. Default: takesOff, which it is never under.")
            .whenBlank("as it takes off")
            .optional();
    private static final Field<Overhaul, Integer> TIMES = Field.of(
                    "times", "Overhauls a unit may have", Whole.between(1, Limits.OVERHAULS), Overhaul::times)
            .byDefault(1);

    static final Shape<Overhaul> SHAPE = new Shape<>(
            List.of(COST, TAKES_OFF, FROM_AGE, TIMES),
            in -> new Overhaul(in.get(COST), in.get(TAKES_OFF), in.find(FROM_AGE), in.get(TIMES)),
            (overhaul, at) -> {
                if (overhaul.earliestAge() < overhaul.takesOff()) {
                    at.field(FROM_AGE.key())
                            .fault("Must be at least %,d, the age that an overhaul takes off.", overhaul.takesOff());
                }
            });

    private OverhaulFields() {}
}
