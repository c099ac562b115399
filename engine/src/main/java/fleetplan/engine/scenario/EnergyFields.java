package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Shape;
import java.util.List;

/** The amounts of a class's {@link Energy}. Their growth is among the class's other growth, in {@link CurveFields}. */
final class EnergyFields {
    private static final Field<Energy, Double> COST = Field.of(
                    "cost", "Energy cost", Decimal.NOT_NEGATIVE, Energy::cost)
            .meaning("For each mile, kilometre or hour, or each year in a class with no use.")
            .hint("For each mile, kilometre or hour. With no use, a year.")
            .byDefault(0.0);
    private static final Field<Energy, Double> EMISSIONS = Field.of(
                    "emissions", "Emissions, kg of CO2", Decimal.NOT_NEGATIVE, Energy::emissions)
            .meaning("Kilograms of CO2, on the same terms as the cost.")
            .byDefault(0.0);

    static final Shape<Energy> SHAPE =
            new Shape<>(List.of(COST, EMISSIONS), in -> Energy.of(in.get(COST), in.get(EMISSIONS)));

    private EnergyFields() {}
}
