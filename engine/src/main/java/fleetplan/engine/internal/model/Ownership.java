package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.TableLayout;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@link LevelCosts} in parts and by the year, for any option in a job of any use, and within its class's limits. */
public final class Ownership {
    private final Timing timing;
    private final UnitFigures figures;
    private final AgeLimits limits;
    private final UnitProfile bought;
    private final EquipmentClass equipment;
    private final Successor option;

    /** One way to own the unit: for {@code kept} steps, with an overhaul at an age or with none. */
    public record Level(
            @Nullable Integer overhaulAt, int kept, double purchase, double upkeep, double energy, double tonnes) {
        double total() {
            return purchase + upkeep + energy;
        }
    }

    /** {@code equipment} is the class that the option buys. */
    public Ownership(Scenario scenario, EquipmentClass equipment, Successor option, double yearlyUse) {
        this.equipment = equipment;
        this.option = option;
        timing = Timing.of(scenario);
        figures = UnitFigures.of(equipment, GrowthFactors.none(timing.step()));
        Meter meter = new Meter(equipment.use(), timing.step().perYear());
        limits = AgeLimits.of(equipment, meter);
        bought = UnitProfile.successor(0, equipment, meter, new TableLayout.Job(yearlyUse, null), 0);
    }

    public Level cheapest() {
        return cheapest(null, null).orElseThrow();
    }

    /** Or as near to it as the class's limits allow. With no service life, the cheapest. */
    public Level toServiceLife() {
        return cheapest(null, equipment.life()).orElseThrow();
    }

    /** Empty where the class has none, or its limits leave no age for one. */
    public Optional<Level> cheapestWithOverhaul() {
        Overhaul overhaul = equipment.overhaul();
        return overhaul == null
                ? Optional.empty()
                : IntStream.rangeClosed(Math.max(overhaul.earliestAge(), option.age() + 1), oldest())
                        .boxed()
                        .flatMap(age -> cheapest(age, null).stream())
                        .min(Comparator.comparingDouble(Level::total));
    }

    private Optional<Level> cheapest(@Nullable Integer overhaulAt, @Nullable Integer soldAt) {
        int perYear = timing.step().perYear();
        UnitProfile unit = bought;
        double paid = Objects.requireNonNullElse(option.price(), equipment.price());
        double running = 0;
        double annuity = 0;
        double discount = 1;
        double energy = figures.energyCost(1, unit, option.age());
        Level best = null;
        for (int age = option.age(); ; age++) {
            if (overhaulAt != null && age == overhaulAt) {
                paid += discount * figures.overhaulCost(1, age);
                unit = Objects.requireNonNull(unit.overhauled());
            }
            // A unit works the period in which it is bought, whatever its limits.
            if (age > option.age() && !mayWork(unit, age)) {
                return Optional.ofNullable(best);
            }
            running -= timing.operatingWeight() * discount * figures.operating(1, unit, age);
            annuity += timing.operatingWeight() * discount;
            discount *= timing.discount();
            Level level = new Level(
                    overhaulAt,
                    age + 1 - option.age(),
                    perYear * (paid - discount * figures.resale(1, unit, age + 1)) / annuity,
                    perYear * (running / annuity - energy),
                    perYear * energy,
                    perYear * figures.emissions(1, unit, age));
            boolean maySell = (overhaulAt == null || age >= overhaulAt)
                    && (age + 1 >= limits.minAge() || !mayWork(unit, age + 1));
            if (maySell && soldAt != null && (age + 1 >= soldAt || !mayWork(unit, age + 1))) {
                return Optional.of(level);
            }
            if (maySell && (best == null || level.total() < best.total())) {
                best = level;
            }
        }
    }

    private boolean mayWork(UnitProfile unit, int age) {
        return unit.reading().countedAge(age) < oldest() && limits.allowKeeping(unit, age, true);
    }

    private int oldest() {
        return Math.max(equipment.lastAge(), Objects.requireNonNullElse(equipment.life(), 0));
    }
}
