package fleetplan.engine.budget;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Chooses the count to branch on, by how far rounding it down and up has lowered bounds before (Bénichou and others,
 * 1971). A count that has not been tried is expected to do as others have, in proportion to its class's price.
 */
final class Pseudocosts {
    /** The weight of that expectation, in units moved. */
    private static final double PRIOR = 0.1;
    /** Fixing one state's choice is more easily got round than fixing a whole class's. */
    private static final double SHARE_FOR_ONE_STATE = 0.25;

    /** What bounds have fallen in all, for how many units moved. */
    private record Experience(double fall, double moved) {
        static final Experience NONE = new Experience(0, 0);

        Experience plus(Experience other) {
            return new Experience(fall + other.fall, moved + other.moved);
        }

        double fallPerUnit(double usual) {
            return (fall + PRIOR * usual) / (moved + PRIOR);
        }
    }

    private final BudgetProblem problem;
    private final Map<MoveCount, Experience> down = new HashMap<>();
    private final Map<MoveCount, Experience> up = new HashMap<>();
    /** Of all counts, with the units moved at their prices. */
    private Experience overall = new Experience(1e-3, 1);

    Pseudocosts(BudgetProblem problem) {
        this.problem = problem;
    }

    Optional<FractionalPlan.Fraction> mostPromising(List<FractionalPlan.Fraction> fractions) {
        return fractions.stream().max(Comparator.comparingDouble(this::score));
    }

    void record(FractionalPlan.Fraction fraction, double fallDown, double fallUp) {
        down.merge(fraction.count(), new Experience(fallDown, fraction.part()), Experience::plus);
        up.merge(fraction.count(), new Experience(fallUp, 1 - fraction.part()), Experience::plus);
        overall = overall.plus(new Experience(fallDown + fallUp, price(fraction.count())));
    }

    /** The product of the two falls, since a branch is no better than its weaker side. */
    private double score(FractionalPlan.Fraction fraction) {
        MoveCount count = fraction.count();
        double usual = overall.fall / overall.moved * price(count);
        return fraction.part()
                * down.getOrDefault(count, Experience.NONE).fallPerUnit(usual)
                * (1 - fraction.part())
                * up.getOrDefault(count, Experience.NONE).fallPerUnit(usual);
    }

    private double price(MoveCount count) {
        double price =
                problem.models().get(count.classIndex()).price(count.period()) * problem.discount(count.period());
        return count instanceof MoveCount.FromState ? SHARE_FOR_ONE_STATE * price : price;
    }
}
