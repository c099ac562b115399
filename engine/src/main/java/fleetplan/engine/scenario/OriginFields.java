package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.fields.Word;
import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.scenario.Origin.LearnedCosts;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The fields of an {@link Origin}. None has a label, since people read them as sentences and never type them. */
final class OriginFields {
    private static final Whole COUNT = Whole.between(0, Limits.UNITS);
    private static final Word<Origin.Source> SOURCE =
            Word.of(Origin.Source.DEFAULT, "Classes of its kind", "The table of kinds", "A default");

    private static final Field<LearnedCosts, Integer> RECORDS = Field.of("records", "", COUNT, LearnedCosts::records)
            .meaning("The class's units that had a cost record.")
            .byDefault(0);
    private static final Field<LearnedCosts, Integer> FLEET_RECORDS = Field.of(
                    "fleetRecords", "", COUNT, LearnedCosts::fleetRecords)
            .meaning("The same in all classes.")
            .byDefault(0);
    private static final Field<LearnedCosts, Double> OWN_WEIGHT = Field.of(
                    "ownWeight", "", Decimal.SHARE, LearnedCosts::ownWeight)
            .meaning("How far the class's own records, rather than the fleet's, set its level.")
            .byDefault(0.0);
    private static final Field<LearnedCosts, Double> DOWNTIME = Field.of(
                    "downtime",
                    "",
                    new Decimal(true, 0, true, LearnedCosts.MAX_DOWNTIME, "Must be from 0 to 1,000%."),
                    LearnedCosts::downtime)
            .meaning("The share that the cost curve already adds to the recorded costs.")
            .byDefault(0.0);
    private static final Shape<LearnedCosts> LEARNED = new Shape<>(
            List.of(RECORDS, FLEET_RECORDS, OWN_WEIGHT, DOWNTIME),
            in -> new LearnedCosts(in.get(RECORDS), in.get(FLEET_RECORDS), in.get(OWN_WEIGHT), in.get(DOWNTIME)));

    private static final Field<Origin, EquipmentKind> KIND = Field.of(
                    "kind",
                    "",
                    Word.of(
                            EquipmentKind.CAR,
                            Stream.of(EquipmentKind.values())
                                    .map(EquipmentKind::label)
                                    .toArray(String[]::new)),
                    Origin::kind)
            .meaning("The kind of equipment, which sets how fast an assumed resale value falls.")
            .optional();
    private static final Field<Origin, Origin.Source> PRICE = Field.of("price", "", SOURCE, Origin::price)
            .meaning("Where an assumed price came from.")
            .optional();
    private static final Field<Origin, Origin.Source> LIFE = Field.of("life", "", SOURCE, Origin::life)
            .meaning("Where an assumed life came from.")
            .optional();
    private static final Field<Origin, List<Curve>> FOLLOWS = Field.of(
                    "follows",
                    "",
                    ListOf.any(Word.of(Curve.RESALE, "Resale", "Profit", "Revenue", "Running cost")),
                    (Origin origin) -> List.copyOf(origin.follows()))
            .meaning("Assumed curves that the pages make again when the price or the life is changed.")
            .byDefault(List.of());
    private static final Field<Origin, LearnedCosts> COSTS = Field.of("costs", "", LEARNED, Origin::costs)
            .meaning("What a cost curve that was learned from a register rests on.")
            .optional();

    static final Shape<Origin> SHAPE = new Shape<>(
            List.of(KIND, PRICE, LIFE, FOLLOWS, COSTS),
            in -> new Origin(
                    in.find(KIND), in.find(PRICE), in.find(LIFE), Set.copyOf(in.get(FOLLOWS)), in.find(COSTS)));

    private OriginFields() {}
}
