package fleetplan.engine.budget;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every way to take one partial plan through one period that keeps within the limits and the frontier's loss limit. */
final class Branching {
    /** Building a fleet costs about this many steps of the search for each of its cohorts. */
    private static final int WORK_PER_COHORT = 3;

    /**
     * One limit, or one further inequality, in one period.
     *
     * @param earlier its index among the capacities of the period before, or {@link #NEW}
     * @param bound on the usage that is counted against the period's row
     * @param ceiling the most that this usage may come to by the end of the period
     * @param slackPrice what each unit under the bound loses at the end of the period
     * @param isPooled whether the next period draws on the same amount
     */
    record Capacity(int earlier, double bound, double ceiling, double slackPrice, boolean isPooled) {
        static final int NEW = -1;
    }

    private record Branch(int cohort, int count, Ranking ranking) {}

    private final double lossBefore;
    private final FleetRun.Successors successors;
    private final Branch[] branches;
    private final Account accounts;
    private final int capacities;
    private final Frontier frontier;
    private final int[][] units;
    private long workLeft;

    Branching(Frontier.PartialPlan from, Enumeration.Rankings rankings, List<Capacity> capacities, Frontier frontier) {
        this.frontier = frontier;
        this.capacities = capacities.size();
        lossBefore = from.loss();
        List<FleetRun.Cohort> cohorts = from.run().cohorts();
        successors = from.run().new Successors(cohorts);
        units = new int[cohorts.size()][];
        branches = new Branch[cohorts.size()];
        for (int i = 0; i < branches.length; i++) {
            FleetRun.Cohort cohort = cohorts.get(i);
            units[i] = new int[cohort.choices().size()];
            branches[i] = new Branch(i, cohort.count(), rankings.of(cohort));
        }
        // The closest decisions come last, where the search varies them first.
        Arrays.sort(branches, (first, second) -> Double.compare(second.ranking.margin(), first.ranking.margin()));
        accounts = new Account(branches, capacities, from.used(), 0);
    }

    /** Adds the ways to the frontier. Returns the work that is left, which is negative if it ran out. */
    long explore(long work) {
        workLeft = work - (long) WORK_PER_COHORT * branches.length;
        visit(0, lossBefore);
        return workLeft;
    }

    private void visit(int depth, double loss) {
        double minLoss = accounts.minLoss(depth, loss);
        if (--workLeft < 0 || minLoss >= frontier.lossLimit()) {
            return;
        }
        if (depth == branches.length) {
            workLeft -= (long) WORK_PER_COHORT * branches.length;
            frontier.add(new Frontier.PartialPlan(successors.after(units), accounts.pooled(capacities), minLoss));
        } else {
            distribute(depth, branches[depth].ranking.size() - 1, branches[depth].count, loss);
        }
    }

    /** Gives some of a cohort's remaining units to the choice of one rank, and the rest to better ones. */
    private void distribute(int depth, int rank, int remaining, double loss) {
        Ranking ranking = branches[depth].ranking;
        int[] byChoice = units[branches[depth].cohort];
        double lossSoFar = loss;
        for (int given = 0; given <= remaining && lossSoFar < frontier.lossLimit() && workLeft >= 0; given++) {
            byChoice[ranking.choice(rank)] = given;
            if (rank > 1) {
                distribute(depth, rank - 1, remaining - given, lossSoFar);
            } else {
                byChoice[ranking.choice(0)] = remaining - given;
                accounts.enter(depth, ranking, byChoice);
                visit(depth + 1, lossSoFar);
            }
            lossSoFar += rank == 0 ? Double.POSITIVE_INFINITY : ranking.loss(rank);
        }
    }

    /** One limit's usage along the search, linked to that of the next limit. The arrays are by depth. */
    private static final class Account {
        private final int limit;
        private final Capacity capacity;
        private final double[] usedBefore;
        private final double[] minUsageFrom;
        private final double[] maxUsageFrom;
        private final @Nullable Account next;

        Account(Branch[] branches, List<Capacity> capacities, double[] used, int limit) {
            this.limit = limit;
            capacity = capacities.get(limit);
            usedBefore = new double[branches.length + 1];
            usedBefore[0] = capacity.earlier == Capacity.NEW ? 0 : used[capacity.earlier];
            minUsageFrom = new double[branches.length + 1];
            maxUsageFrom = new double[branches.length + 1];
            for (int depth = branches.length - 1; depth >= 0; depth--) {
                Branch branch = branches[depth];
                minUsageFrom[depth] = minUsageFrom[depth + 1] + branch.count * branch.ranking.minUsage(limit);
                maxUsageFrom[depth] = maxUsageFrom[depth + 1] + branch.count * branch.ranking.maxUsage(limit);
            }
            next = limit + 1 < capacities.size() ? new Account(branches, capacities, used, limit + 1) : null;
        }

        /** A loss so far plus that of the slack that can no longer be avoided; infinite where a limit cannot be kept. */
        double minLoss(int depth, double loss) {
            if (usedBefore[depth] + minUsageFrom[depth] > capacity.ceiling) {
                return Double.POSITIVE_INFINITY;
            }
            double slack = capacity.bound - usedBefore[depth] - maxUsageFrom[depth];
            double minLoss = slack > 0 ? loss + capacity.slackPrice * slack : loss;
            return next == null ? minLoss : next.minLoss(depth, minLoss);
        }

        void enter(int depth, Ranking ranking, int[] unitsByChoice) {
            usedBefore[depth + 1] = usedBefore[depth] + ranking.usage(limit, unitsByChoice);
            if (next != null) {
                next.enter(depth, ranking, unitsByChoice);
            }
        }

        /** By limit, the usage that the next period starts from. */
        double[] pooled(int capacities) {
            double[] pooled = new double[capacities];
            for (Account each = this; each != null; each = each.next) {
                pooled[each.limit] = each.capacity.isPooled ? each.usedBefore[usedBefore.length - 1] : 0;
            }
            return pooled;
        }
    }
}
