package fleetplan.engine.internal.textbook;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One unit, a table by age from 0, and nothing else. A unit as old as the table's last row must be replaced.
 *
 * @param table null where the book gives no figure, which {@link #mayBeBlank} must allow; with no resale, units sell for nothing
 */
public record TextbookProblem(
        Map<Curve, List<@Nullable Double>> table,
        double price,
        int years,
        int age,
        EndValue endValue,
        double discountRate) {
    /** More stages than anyone would read. It also keeps the count of sequences within a long. */
    public static final int MAX_STAGES = 40;

    /** Books leave out what never counts: a new unit's resale, and the running figures of the age that must go. */
    public static boolean mayBeBlank(Curve curve, int age, int lastAge) {
        return age == (curve == Curve.RESALE ? 0 : lastAge);
    }

    public Scenario scenario(String name) {
        int lastAge = table.values().iterator().next().size() - 1;
        EquipmentClass.Builder machine = EquipmentClass.builder("Machine", price)
                .maxAge(lastAge)
                .curve(Curve.RESALE, ByAge.of(new double[lastAge + 1]))
                .fleet(List.of(new FleetRow(age, 1)));
        table.forEach((curve, values) -> machine.curve(curve, filled(curve, values)));
        List<@Nullable Double> resale = table.get(Curve.RESALE);
        if (resale != null && Objects.requireNonNullElse(resale.get(0), price) == price) {
            // Swapping a new unit for another at no cost would count as a second optimal sequence.
            machine.minAge(1);
        }
        return Scenario.builder(name, years)
                .endValue(endValue)
                .discountRate(discountRate)
                .classes(List.of(machine.build()))
                .strategies(List.of(new Strategy.Optimal("Best timing", null)))
                .build();
    }

    /** A curve needs a figure at every age, so blanks get one that no choice uses. */
    private ByAge filled(Curve curve, List<@Nullable Double> given) {
        List<Double> values = new ArrayList<>();
        for (Double value : given) {
            values.add(value != null ? value : curve == Curve.RESALE ? price : values.get(values.size() - 1));
        }
        return ByAge.of(values);
    }

    /**
     * The strategies whose working a book would print. There are none for a real fleet, which has dates, several
     * classes, assumed figures, meters or more choices than keeping and replacing.
     */
    public static List<Strategy.Tabular> workable(Scenario scenario) {
        EquipmentClass equipment = scenario.classes().get(0);
        boolean isPlain = scenario.start() == null
                && scenario.classes().size() == 1
                && equipment.units() > 0
                && equipment.assumed().isEmpty()
                && equipment.curves().values().stream().allMatch(curve -> curve.observedThrough() >= 0)
                && equipment.use() == null
                && equipment.overhaul() == null
                && equipment.replaceWith().isEmpty()
                && !scenario.anyRow(row -> !row.facts().equals(RowFacts.NONE));
        return scenario.strategies().stream()
                .filter(strategy -> isPlain
                        && strategy.type() == StrategyType.OPTIMAL
                        && strategy.carbonPrice().isEmpty()
                        && scenario.horizonOf(strategy) <= MAX_STAGES)
                .flatMap(strategy -> strategy.asTabular().stream())
                .toList();
    }

    /** Whether a scenario is one such problem and no more, so that its answer is the value that the book prints. */
    public static boolean isWhole(Scenario scenario) {
        return scenario.strategies().size() == 1
                && scenario.longestHorizon() == scenario.periods()
                && scenario.units() == 1
                && !workable(scenario).isEmpty();
    }
}
