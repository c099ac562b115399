package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import java.util.List;

/** The fields of a {@link FleetRow}. */
@Internal
public final class FleetRowFields {
    static final Field<FleetRow, Integer> AGE = Field.of("age", "Age", Whole.steps(0, Limits.UNIT_AGE), FleetRow::age)
            .required();
    static final Field<FleetRow, Integer> COUNT = Field.of(
                    "count", "Count", Whole.between(0, Limits.UNITS), FleetRow::count)
            .byDefault(1);
    static final Field<FleetRow, String> ID =
            Field.of("id", "Id", Text.LINE, FleetRow::id).optional();

    public static final Shape<FleetRow> SHAPE =
            new Shape<>(List.of(AGE, COUNT, ID), in -> new FleetRow(in.get(AGE), in.get(COUNT), in.find(ID)));

    private FleetRowFields() {}
}
