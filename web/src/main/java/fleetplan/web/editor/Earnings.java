package fleetplan.web.editor;

import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Which by-age figures a class has beside resale. */
enum Earnings {
    COST(Curve.COST, Curve.RESALE),
    PROFIT(Curve.PROFIT, Curve.RESALE),
    REVENUE_AND_COST(Curve.REVENUE, Curve.COST, Curve.RESALE),
    REVENUE(Curve.REVENUE, Curve.RESALE);

    static final String KEY = "earnings";

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Curve> curves;

    Earnings(Curve... curves) {
        this.curves = List.of(curves);
    }

    static Earnings of(EquipmentClass equipment) {
        return Arrays.stream(values())
                .filter(earnings ->
                        Set.copyOf(earnings.curves).equals(equipment.curves().keySet()))
                .findFirst()
                .orElseThrow();
    }

    List<Curve> curves() {
        return curves;
    }
}
