package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.TableLayout;
import java.util.List;

/**
 * One class of a succession, as the model reads it.
 *
 * @param life the age at which its units are due: the life on the books, or else the economic life
 * @param offers its options, in order
 */
record HeldClass(EquipmentClass equipment, UnitFigures figures, AgeLimits limits, int life, List<Offer> offers) {
    /** An option, with its index among the {@link TableLayout#purchases}. */
    record Offer(Successor option, int purchase) {}

    static HeldClass of(EquipmentClass equipment, UnitFigures figures, TableLayout layout, Timing timing) {
        List<Offer> offers = equipment.options().stream()
                .map(option -> new Offer(
                        option, layout.purchases().indexOf(TableLayout.Purchase.of(option, layout.succession()))))
                .toList();
        AgeLimits limits =
                AgeLimits.of(equipment, new Meter(equipment.use(), timing.step().perYear()));
        return new HeldClass(equipment, figures, limits, lifeOf(equipment, timing), offers);
    }

    HeldClass with(UnitFigures otherFigures) {
        return new HeldClass(equipment, otherFigures, limits, life, offers);
    }

    HeldClass atPrice(double price, Timing timing) {
        EquipmentClass repriced = equipment.toBuilder().price(price).build();
        return new HeldClass(repriced, figures.atPrice(price), limits, lifeOf(repriced, timing), offers);
    }

    private static int lifeOf(EquipmentClass equipment, Timing timing) {
        return equipment.life() != null
                ? equipment.life()
                : LevelCosts.cheapest(LevelCosts.of(equipment, timing), equipment.price());
    }
}
