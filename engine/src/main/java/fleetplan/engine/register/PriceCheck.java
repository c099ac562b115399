package fleetplan.engine.register;

import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.scenario.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Brings prices up to the start, and doubts those that are far out of line. It only compares prices with each other,
 * since a register may be in any currency.
 */
final class PriceCheck {
    private static final int MIN_PEERS = 3;

    /** How many times above or below its peers' median a price may be, unless they are widely spread themselves. */
    private static final double WITHIN_CLASS = 5;

    private static final double WITHIN_PAIR = 10;
    private static final double WITHIN_KIND = 20;
    private static final double DEVIATIONS = 3.5;
    private static final double DEVIATION_PER_MAD = 1.4826;

    /** How many times below the median of all road vehicles, or of everything, a price is a token. */
    private static final double BELOW_VEHICLES = 100;

    private static final double BELOW_REGISTER = 5_000;

    private final Step step;
    private final ImportTerms terms;
    private final Map<EquipmentKind, Peers> byKind = new EnumMap<>(EquipmentKind.class);
    private final Peers vehicles;
    private final Peers everything;

    /** A class with its believed prices at the start, and none for the rest. */
    record Checked(RegisterClass believed, List<PriceDoubt> doubts) {}

    /** @param spread how many times from the median is still ordinary among them */
    private record Peers(int count, double median, double spread) {
        static Peers of(DoubleStream prices) {
            double[] sorted = prices.sorted().toArray();
            if (sorted.length == 0) {
                return new Peers(0, 0, 1);
            }
            double median = sorted[sorted.length / 2];
            double deviation = DEVIATION_PER_MAD * StrictMath.log(medianTimesApart(sorted));
            return new Peers(sorted.length, median, StrictMath.exp(DEVIATIONS * deviation));
        }

        /** Walks outward from the median, always to the nearer neighbour, until half of the prices are passed. */
        private static double medianTimesApart(double[] sorted) {
            int below = sorted.length / 2;
            int above = below;
            double median = sorted[below];
            double times = 1;
            while (above - below < (sorted.length - 1) / 2) {
                double down = below > 0 ? median / sorted[below - 1] : Double.POSITIVE_INFINITY;
                double up = above + 1 < sorted.length ? sorted[above + 1] / median : Double.POSITIVE_INFINITY;
                times = Math.min(down, up);
                if (down <= up) {
                    below--;
                } else {
                    above++;
                }
            }
            return times;
        }

        boolean ruleOut(double price, double leastMargin) {
            return count >= MIN_PEERS && timesApart(price, median) > Math.max(leastMargin, spread);
        }
    }

    PriceCheck(List<KindedClass> classes, Step step, ImportTerms terms) {
        this.step = step;
        this.terms = terms;
        // Sorted once, since a sort of sorted runs has only to merge them.
        Map<Optional<EquipmentKind>, double[]> prices = classes.stream()
                .collect(Collectors.groupingBy(
                        each -> Optional.ofNullable(each.kind()),
                        Collectors.collectingAndThen(Collectors.toList(), this::sortedPrices)));
        for (EquipmentKind kind : EquipmentKind.values()) {
            byKind.put(kind, peers(prices, Optional.of(kind)::equals));
        }
        vehicles =
                peers(prices, kind -> kind.filter(EquipmentKind::isRoadVehicle).isPresent());
        everything = peers(prices, kind -> true);
    }

    Checked check(KindedClass kinded) {
        RegisterClass listed = kinded.listed();
        Peers ofClass = classPeers(kinded);
        List<PriceDoubt> doubts = new ArrayList<>();
        List<UnitRecord> believed = new ArrayList<>();
        for (UnitRecord unit : listed.records()) {
            PriceDoubt doubt = null;
            if (unit.price() > 0 && unit.facts().priceBasis() != UnitFacts.PriceBasis.SET) {
                doubt = amongOthers(kinded, unit);
                if (doubt == null && ofClass.ruleOut(atStart(unit), WITHIN_CLASS)) {
                    doubt = doubt(listed, unit, ofClass, null);
                }
            }
            if (doubt != null) {
                doubts.add(doubt);
            }
            believed.add(unit.withPrice(doubt == null || doubt.confirmed() ? atStart(unit) : 0));
        }
        return new Checked(new RegisterClass(listed.name(), listed.spellings(), believed), doubts);
    }

    /** Of two prices, the one nearer to the rest of the register stands for the class. */
    private Peers classPeers(KindedClass kinded) {
        double[] prices = kinded.listed().records().stream()
                .filter(unit -> unit.price() > 0 && amongOthers(kinded, unit) == null)
                .mapToDouble(this::atStart)
                .toArray();
        Peers ofKind = kinded.kind() == null ? null : byKind.get(kinded.kind());
        Peers others = ofKind != null && ofKind.count >= MIN_PEERS ? ofKind : everything;
        if (prices.length != 2 || others.count < MIN_PEERS) {
            return Peers.of(Arrays.stream(prices));
        }
        boolean firstIsNearer = timesApart(prices[0], others.median) <= timesApart(prices[1], others.median);
        return new Peers(MIN_PEERS, prices[firstIsNearer ? 0 : 1], WITHIN_PAIR);
    }

    private @Nullable PriceDoubt amongOthers(KindedClass kinded, UnitRecord unit) {
        double price = atStart(unit);
        EquipmentKind kind = kinded.kind();
        Peers ofKind = kind == null ? null : byKind.get(kind);
        if (ofKind != null && ofKind.ruleOut(price, WITHIN_KIND)) {
            return doubt(kinded.listed(), unit, ofKind, kind);
        } else if (kind != null && kind.isRoadVehicle() && price < vehicles.median / BELOW_VEHICLES) {
            return doubt(kinded.listed(), unit, vehicles, null);
        }
        return price < everything.median / BELOW_REGISTER ? doubt(kinded.listed(), unit, everything, null) : null;
    }

    private PriceDoubt doubt(RegisterClass listed, UnitRecord unit, Peers peers, @Nullable EquipmentKind kind) {
        return new PriceDoubt(listed.name(), unit, atStart(unit), peers.median, kind, terms.confirms(listed));
    }

    private double[] sortedPrices(List<KindedClass> classes) {
        return classes.stream()
                .flatMap(each -> each.listed().records().stream())
                .filter(unit -> unit.price() > 0)
                .mapToDouble(this::atStart)
                .sorted()
                .toArray();
    }

    private static Peers peers(
            Map<Optional<EquipmentKind>, double[]> prices, Predicate<Optional<EquipmentKind>> which) {
        return Peers.of(
                prices.keySet().stream().filter(which).flatMapToDouble(kind -> Arrays.stream(prices.get(kind))));
    }

    private double atStart(UnitRecord unit) {
        double inflation = Objects.requireNonNullElse(terms.inflation(), 0.0);
        if (inflation == 0 || unit.facts().priceBasis() != UnitFacts.PriceBasis.PAID) {
            return unit.price();
        }
        return Rounded.amount(unit.price() * StrictMath.pow(1 + inflation, unit.yearsInService(step)));
    }

    private static double timesApart(double one, double other) {
        return Math.max(one / other, other / one);
    }
}
