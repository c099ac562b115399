package fleetplan.engine.scenario;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.internal.Internal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Units that share a price and by-age curves. It is checked as part of a {@link Scenario}, so that the faults of all
 * classes are reported together. Make one with {@link #builder}.
 *
 * @param price of a new unit in period 1
 * @param curves resale, and either profit or cost and/or revenue, all of one length
 * @param aliases other names that a register uses for this class
 * @param maxAge a unit of this age or more must be replaced
 * @param life the service life on the books; null stands for the economic life
 * @param use null where figures go by age alone
 * @param minAge a younger unit is not replaced, unless it must be
 * @param leadTime steps from order to delivery, which only dates the orders in a schedule
 * @param salvage by age, the value after the horizon; empty where that is the resale value
 * @param replaceWith empty where a unit is replaced by a new one of its own class
 */
public record EquipmentClass(
        String name,
        double price,
        Growth priceGrowth,
        Map<Curve, ByAge> curves,
        List<String> aliases,
        PastLastAge pastLastAge,
        @Nullable Integer maxAge,
        @Nullable Integer life,
        Set<Assumed> assumed,
        List<FleetRow> fleet,
        @Internal @Nullable Use use,
        @Internal @Nullable Integer minAge,
        @Internal int leadTime,
        @Internal Origin origin,
        @Internal Energy energy,
        @Internal BuildProgress progress,
        @Internal List<Double> salvage,
        @Internal @Nullable Overhaul overhaul,
        @Internal List<Successor> replaceWith) {

    @Internal
    public EquipmentClass {
        // Sorted, so that iteration order is the same on every run.
        curves = Collections.unmodifiableMap(new TreeMap<>(curves));
        assumed = Collections.unmodifiableSet(new TreeSet<>(assumed));
        aliases = List.copyOf(aliases);
        fleet = List.copyOf(fleet);
        salvage = List.copyOf(salvage);
        replaceWith = List.copyOf(replaceWith);
    }

    public EquipmentClass(
            String name,
            double price,
            Growth priceGrowth,
            Map<Curve, ByAge> curves,
            List<String> aliases,
            PastLastAge pastLastAge,
            @Nullable Integer maxAge,
            @Nullable Integer life,
            Set<Assumed> assumed,
            List<FleetRow> fleet) {
        this(
                name,
                price,
                priceGrowth,
                curves,
                aliases,
                pastLastAge,
                maxAge,
                life,
                assumed,
                fleet,
                null,
                null,
                0,
                Origin.NONE,
                Energy.NONE,
                BuildProgress.NONE,
                List.of(),
                null,
                List.of());
    }

    public static Builder builder(String name, double price) {
        return new Builder(name, price);
    }

    public Builder toBuilder() {
        return builder(name, price)
                .priceGrowth(priceGrowth)
                .curves(curves)
                .aliases(aliases)
                .pastLastAge(pastLastAge)
                .maxAge(maxAge)
                .life(life)
                .assumed(assumed)
                .fleet(fleet)
                .use(use)
                .minAge(minAge)
                .leadTime(leadTime)
                .origin(origin)
                .energy(energy)
                .progress(progress)
                .salvage(salvage)
                .overhaul(overhaul)
                .replaceWith(replaceWith);
    }

    public ByAge resale() {
        return requireNonNull(curves.get(Curve.RESALE), "a class needs a resale curve");
    }

    /** A, the oldest age that the curves cover. */
    public int lastAge() {
        return resale().lastAge();
    }

    /** The oldest age at which every curve is observed; -1 where some curve is wholly assumed. */
    public int observedThrough() {
        return curves.values().stream().mapToInt(ByAge::observedThrough).min().orElse(-1);
    }

    /** Whether its price, its life or a whole curve is assumed. */
    public boolean restsOnAssumptions() {
        return observedThrough() < 0 || !assumed.isEmpty();
    }

    public boolean isCostOnly() {
        return !curves.containsKey(Curve.PROFIT) && !curves.containsKey(Curve.REVENUE);
    }

    /** At the start of period 1. */
    public long units() {
        return fleet.stream()
                .filter(row -> !row.joinsLater())
                .mapToLong(FleetRow::count)
                .sum();
    }

    /** What its units may be replaced with. There is always one. */
    @Internal
    public List<Successor> options() {
        return replaceWith.isEmpty() ? List.of(Successor.of(name)) : replaceWith;
    }

    /** The age at which its limit or the end of its data has a unit replaced; the greatest int where neither does. */
    @Internal
    public int ageLimit() {
        return Math.min(
                maxAge == null ? Integer.MAX_VALUE : maxAge,
                pastLastAge == PastLastAge.REPLACE ? lastAge() : Integer.MAX_VALUE);
    }

    /** Starts from the format's defaults. */
    public static final class Builder {
        private String name;
        private double price;
        private Growth priceGrowth = Growth.NONE;
        private final Map<Curve, ByAge> curves = new EnumMap<>(Curve.class);
        private List<String> aliases = List.of();
        private PastLastAge pastLastAge = ClassFields.PAST_LAST_AGE.standIn();
        private @Nullable Integer maxAge;
        private @Nullable Integer life;
        private Set<Assumed> assumed = Set.of();
        private List<FleetRow> fleet = List.of();
        private @Nullable Use use;
        private @Nullable Integer minAge;
        private int leadTime;
        private Origin origin = Origin.NONE;
        private Energy energy = Energy.NONE;
        private BuildProgress progress = BuildProgress.NONE;
        private List<Double> salvage = List.of();
        private @Nullable Overhaul overhaul;
        private List<Successor> replaceWith = List.of();

        private Builder(String name, double price) {
            this.name = name;
            this.price = price;
        }

        /** Adds a curve, or replaces the one of its kind. */
        public Builder curve(Curve curve, ByAge byAge) {
            curves.put(curve, byAge);
            return this;
        }

        /** Replaces all curves. */
        public Builder curves(Map<Curve, ByAge> all) {
            curves.clear();
            curves.putAll(all);
            return this;
        }

        public Builder name(String name) {
            this.name = name;
            return this;
        }

        public Builder price(double price) {
            this.price = price;
            return this;
        }

        public Builder priceGrowth(Growth priceGrowth) {
            this.priceGrowth = priceGrowth;
            return this;
        }

        public Builder aliases(List<String> aliases) {
            this.aliases = aliases;
            return this;
        }

        public Builder pastLastAge(PastLastAge pastLastAge) {
            this.pastLastAge = pastLastAge;
            return this;
        }

        public Builder maxAge(@Nullable Integer maxAge) {
            this.maxAge = maxAge;
            return this;
        }

        public Builder life(@Nullable Integer life) {
            this.life = life;
            return this;
        }

        public Builder assumed(Set<Assumed> assumed) {
            this.assumed = assumed;
            return this;
        }

        public Builder fleet(List<FleetRow> fleet) {
            this.fleet = fleet;
            return this;
        }

        @Internal
        public Builder use(@Nullable Use use) {
            this.use = use;
            return this;
        }

        @Internal
        public Builder minAge(@Nullable Integer minAge) {
            this.minAge = minAge;
            return this;
        }

        @Internal
        public Builder leadTime(int leadTime) {
            this.leadTime = leadTime;
            return this;
        }

        @Internal
        public Builder origin(Origin origin) {
            this.origin = origin;
            return this;
        }

        @Internal
        public Builder energy(Energy energy) {
            this.energy = energy;
            return this;
        }

        @Internal
        public Builder progress(BuildProgress progress) {
            this.progress = progress;
            return this;
        }

        @Internal
        public Builder salvage(List<Double> salvage) {
            this.salvage = salvage;
            return this;
        }

        @Internal
        public Builder overhaul(@Nullable Overhaul overhaul) {
            this.overhaul = overhaul;
            return this;
        }

        @Internal
        public Builder replaceWith(List<Successor> replaceWith) {
            this.replaceWith = replaceWith;
            return this;
        }

        public EquipmentClass build() {
            return new EquipmentClass(
                    name,
                    price,
                    priceGrowth,
                    curves,
                    aliases,
                    pastLastAge,
                    maxAge,
                    life,
                    assumed,
                    fleet,
                    use,
                    minAge,
                    leadTime,
                    origin,
                    energy,
                    progress,
                    salvage,
                    overhaul,
                    replaceWith);
        }
    }
}
