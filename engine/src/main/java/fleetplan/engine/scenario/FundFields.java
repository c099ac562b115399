package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Shape;
import java.util.List;

/** The fields of a {@link Fund}. */
@Internal
public final class FundFields {
    private static final Field<Fund, Double> OPENING = Field.of(
                    "opening", "Fund's opening balance", Decimal.AMOUNT, Fund::opening)
            .meaning("The balance before the contribution of period 1.")
            .whenBlank("0")
            .byDefault(0.0);
    private static final Field<Fund, Double> INTEREST = Field.of(
                    "interest", "Fund's interest, % a year", Decimal.RATE, Fund::interest)
            .meaning("A yearly rate: 0.02 for 2%.")
            .whenBlank("0")
            .byDefault(0.0);
    private static final Field<Fund, Double> FLOOR = Field.of("floor", "Fund's floor", Decimal.AMOUNT, Fund::floor)
            .meaning("The least balance that the fund should hold.")
            .whenBlank("0")
            .byDefault(0.0);
    private static final Field<Fund, Double> GROWTH = Field.of(
                    "growth", "Contribution grows, % a year", Decimal.RATE, Fund::growth)
            .meaning("The yearly rate by which the contribution grows.")
            .whenBlank("0")
            .byDefault(0.0);
    private static final Field<Fund, Double> CONTRIBUTION = Field.of(
                    "contribution", "Contribution", Decimal.NOT_NEGATIVE, Fund::contribution)
            .meaning("What comes in, in period 1. Default: the least that keeps the fund at or above its floor.")
            .whenBlank("the least needed")
            .optional();

    public static final Shape<Fund> SHAPE = new Shape<>(
            List.of(OPENING, INTEREST, FLOOR, CONTRIBUTION, GROWTH),
            in -> new Fund(in.get(OPENING), in.get(INTEREST), in.get(FLOOR), in.get(GROWTH), in.find(CONTRIBUTION)));

    private FundFields() {}
}
