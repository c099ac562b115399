package fleetplan.engine.internal.emissions;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.internal.Digits;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Succession;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The best plans at rising carbon prices, from the cheapest to the cleanest, with no limit on money. Over the reported
 * periods each emits less and costs more than the one before. The prices come from dichotomic search (Aneja and Nair,
 * 1979): between two plans, try the price at which they are worth the same.
 */
public record EmissionCurve(List<Point> points) {
    private static final int SPLITS = 12;
    private static final int TRIES_FOR_LAST_PRICE = 6;

    /** At the highest price, a year's emissions cost this many times the price of the whole fleet. */
    private static final double HIGHEST_PRICE = 100;

    /** The last share of the possible saving, which can cost more than all the rest, is left out. */
    private static final double TAIL = 0.01;
    /** A point that adds less than this share of the whole saving is too like the one before it to list. */
    private static final double MIN_STEP = 0.1;

    /**
     * The best plan at one carbon price.
     *
     * @param longRunLoss of the reported periods, which counts the fleet that they leave but not the carbon price
     * @param tonnes over the reported periods
     * @param closingTonnes in the last reported period
     */
    public record Point(double carbonPrice, double longRunLoss, double tonnes, double closingTonnes) {}

    public EmissionCurve {
        points = List.copyOf(points);
    }

    /** The scenario must have emissions. Each plan looks {@code horizon} periods ahead. */
    public static EmissionCurve of(Scenario scenario, int horizon, Progress progress) {
        Sweep sweep = new Sweep(scenario, horizon);
        int steps = SPLITS + TRIES_FOR_LAST_PRICE;
        for (int step = 0; step < steps; step++) {
            progress.reached((double) step / steps);
            if (step < SPLITS) {
                sweep.widestGap().ifPresent(sweep::split);
            } else {
                sweep.lowerHighestPrice();
            }
        }
        return new EmissionCurve(spaced(withoutTail(efficient(sweep.points()))));
    }

    /** The scenario without the classes that no carbon price can move, which add the same to every point's cost. */
    public static Scenario emittingPart(Scenario scenario) {
        Set<String> names = Succession.of(scenario.classes()).stream()
                .map(Succession::classes)
                .filter(held -> held.stream().anyMatch(each -> each.energy().emissions() > 0))
                .flatMap(held -> held.stream().map(EquipmentClass::name))
                .collect(Collectors.toSet());
        return scenario.toBuilder()
                .classes(scenario.classes().stream()
                        .filter(each -> names.contains(each.name()))
                        .toList())
                .dropDanglingReferences()
                .build();
    }

    public Point cheapest() {
        return points.get(0);
    }

    public Point cleanest() {
        return points.get(points.size() - 1);
    }

    /** Against the cheapest plan, in today's money, counting the fleet left after the reported periods. */
    public double extraCost(Point point) {
        return point.longRunLoss - cheapest().longRunLoss;
    }

    public double tonnesSaved(Point point) {
        return cheapest().tonnes - point.tonnes;
    }

    public double shareSaved(Point point) {
        return tonnesSaved(point) / cheapest().tonnes;
    }

    /** On average, against the cheapest plan, for any point but that. */
    public double costOfATonne(Point point) {
        return extraCost(point) / tonnesSaved(point);
    }

    /** A higher price may only save tonnes after the reported periods, or lead to a plan that is cheaper within them. */
    private static List<Point> efficient(List<Point> byPrice) {
        List<Point> kept = new ArrayList<>();
        for (Point point : byPrice) {
            if (kept.isEmpty() || Tolerance.exceeds(kept.get(kept.size() - 1).tonnes, point.tonnes, 0)) {
                kept.removeIf(dirtier -> dirtier.longRunLoss >= point.longRunLoss);
                kept.add(point);
            }
        }
        return kept;
    }

    private static List<Point> spaced(List<Point> points) {
        Point cleanest = points.get(points.size() - 1);
        double step = MIN_STEP * (points.get(0).tonnes - cleanest.tonnes);
        List<Point> kept = new ArrayList<>();
        for (Point point : points) {
            if (kept.isEmpty() || point.equals(cleanest) || kept.get(kept.size() - 1).tonnes - point.tonnes >= step) {
                kept.add(point);
            }
        }
        return kept;
    }

    private static List<Point> withoutTail(List<Point> points) {
        double least = points.get(points.size() - 1).tonnes;
        double enough = least + TAIL * (points.get(0).tonnes - least);
        return points.subList(
                0,
                1 + (int) points.stream().filter(point -> point.tonnes > enough).count());
    }

    /**
     * A point with the figures of its whole horizon.
     *
     * @param objective without the carbon price
     * @param weighed the discounted tonnes, which are what a carbon price is charged on
     */
    private record Trial(Point point, double objective, double weighed) {
        boolean isAsCleanAs(Trial other) {
            return Tolerance.equal(weighed, other.weighed, 0);
        }
    }

    private static final class Sweep {
        private final Scenario scenario;
        private final int horizon;
        private final Solver solver;
        private final List<Trial> byPrice = new ArrayList<>();

        /** The trials with nothing more to find between them and the one before. */
        private final Set<Trial> settled = new HashSet<>();

        Sweep(Scenario scenario, int horizon) {
            this.scenario = scenario;
            this.horizon = horizon;
            solver = new Solver(scenario, horizon);
            Trial cheapest = at(0);
            byPrice.add(cheapest);
            if (cheapest.point.tonnes > 0) {
                double fleetPrice = scenario.classes().stream()
                        .mapToDouble(each -> each.price() * each.units())
                        .sum();
                double yearlyTonnes = cheapest.point.tonnes
                        / scenario.periods()
                        * scenario.step().perYear();
                Trial cleanest =
                        at(Math.min(Limits.AMOUNT, Digits.roundedUp(HIGHEST_PRICE * fleetPrice / yearlyTonnes, 2)));
                if (!cleanest.isAsCleanAs(cheapest)) {
                    byPrice.add(cleanest);
                }
            }
        }

        List<Point> points() {
            return byPrice.stream().map(Trial::point).toList();
        }

        /** The index of the trial that ends it. */
        Optional<Integer> widestGap() {
            return IntStream.range(1, byPrice.size())
                    .boxed()
                    .filter(index -> !settled.contains(byPrice.get(index)))
                    .max(Comparator.comparingDouble(
                            index -> byPrice.get(index - 1).point.tonnes - byPrice.get(index).point.tonnes));
        }

        /** The cleanest plan is found at a price far above the least that gives it. */
        void lowerHighestPrice() {
            int last = byPrice.size() - 1;
            if (last > 0 && !settled.contains(byPrice.get(last))) {
                split(last);
            }
        }

        void split(int index) {
            Trial dirtier = byPrice.get(index - 1);
            Trial cleaner = byPrice.get(index);
            double even = (dirtier.objective - cleaner.objective) / (dirtier.weighed - cleaner.weighed);
            double price = Double.isFinite(even) ? Digits.roundedUp(even, 2) : 0;
            Trial found = price > dirtier.point.carbonPrice && price < cleaner.point.carbonPrice ? at(price) : cleaner;
            if (found.isAsCleanAs(cleaner)) {
                byPrice.set(index, found);
                settled.add(found);
            } else if (found.isAsCleanAs(dirtier)) {
                settled.add(cleaner);
            } else {
                byPrice.add(index, found);
            }
        }

        private Trial at(double price) {
            Outcome outcome =
                    Objects.requireNonNull(solver.solve(pricedAt(price)).outcome());
            Projection plan = outcome.projection();
            return new Trial(
                    new Point(
                            price,
                            outcome.measures().longRunLoss(),
                            Tonnes.through(plan, scenario.periods()),
                            plan.emissions(scenario.periods())),
                    plan.objective(scenario.endValue()),
                    plan.carbonCost(pricedAt(1)));
        }

        private Strategy pricedAt(double price) {
            return new Strategy.Optimal("", horizon, List.of(price));
        }
    }
}
