package fleetplan.engine.budget;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Every way to take one part plan through one period that keeps within the money and the frontier's loss limit. */
final class Branching {
    /** Building a fleet costs about this many steps of the search for each of its groups. */
    private static final int WORK_A_GROUP = 3;

    /**
     * A period's money.
     *
     * @param limit on the spending that is counted against the period's window
     * @param ceiling the most that this spending may come to by the end of the period
     * @param lapsingPrice what each unit of money under the limit loses at the end of the period
     * @param isPooled whether the next period draws on the same money
     */
    record Purse(double limit, double ceiling, double lapsingPrice, boolean isPooled) {}

    /** Group {@code index} of the fleet. Each of its units that goes against the advantage loses that much. */
    record Call(int index, int count, double charge, double advantage) {
        double extremeCharge(DoubleBinaryOperator extreme) {
            return Double.isInfinite(advantage) ? preferred() * charge : extreme.applyAsDouble(0, count * charge);
        }

        int preferred() {
            return advantage > 0 ? count : 0;
        }
    }

    private final Frontier.PartPlan from;
    private final List<Call> calls;
    private final Purse purse;
    private final Frontier frontier;
    private final int[] units;
    private final double[] leastChargeFrom;
    private final double[] mostChargeFrom;
    private long workLeft;

    Branching(Frontier.PartPlan from, List<Call> calls, Purse purse, Frontier frontier) {
        this.from = from;
        // The closest calls come last, where the search varies them first.
        this.calls = calls.stream()
                .sorted(Comparator.comparingDouble(call -> -Math.abs(call.advantage)))
                .toList();
        this.purse = purse;
        this.frontier = frontier;
        units = new int[calls.size()];
        leastChargeFrom = new double[units.length + 1];
        mostChargeFrom = new double[units.length + 1];
        for (int i = units.length - 1; i >= 0; i--) {
            leastChargeFrom[i] = leastChargeFrom[i + 1] + this.calls.get(i).extremeCharge(Math::min);
            mostChargeFrom[i] = mostChargeFrom[i + 1] + this.calls.get(i).extremeCharge(Math::max);
        }
    }

    /** Adds the ways to the frontier. Returns the work that is left, which is negative if it ran out. */
    long explore(long work) {
        workLeft = work - (long) WORK_A_GROUP * units.length;
        decide(0, from.spent(), from.loss());
        return workLeft;
    }

    private void decide(int position, double spent, double loss) {
        double leastUnspent = Math.max(0, purse.limit - spent - mostChargeFrom[position]);
        double leastLoss = loss + purse.lapsingPrice * leastUnspent;
        if (--workLeft < 0 || spent + leastChargeFrom[position] > purse.ceiling || leastLoss >= frontier.lossLimit()) {
            return;
        }
        if (position == units.length) {
            workLeft -= (long) WORK_A_GROUP * units.length;
            frontier.add(new Frontier.PartPlan(from.run().after(units), purse.isPooled ? spent : 0, leastLoss));
            return;
        }
        Call call = calls.get(position);
        double lossSoFar = loss;
        for (int against = 0; against <= call.count && lossSoFar < frontier.lossLimit() && workLeft >= 0; against++) {
            units[call.index] = Math.abs(call.preferred() - against);
            decide(position + 1, spent + units[call.index] * call.charge, lossSoFar);
            lossSoFar += Math.abs(call.advantage);
        }
    }
}
