package fleetplan.engine.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Takes a class's positions through their moves. Nothing else turns a plan into fleets and money. It does not ask
 * whether a move is allowed. For one thread.
 */
public final class ForwardPass {
    private final PositionModel model;

    private Cohorts.Builder arrivals = new Cohorts.Builder(0);
    private double[] operatingByArrival = new double[0];
    private double paid;
    private double sold;
    private double investment;
    private double emissions;

    /**
     * One period of a class, undiscounted.
     *
     * @param next the fleet at the start of the next period
     */
    public record Step(
            List<CohortMove> moves,
            Cohorts next,
            double operating,
            double paid,
            double sold,
            double investment,
            double emissions) {
        public double used(Resource resource) {
            return resource.among(investment, paid, emissions);
        }
    }

    public ForwardPass(PositionModel model) {
        this.model = model;
    }

    /** Throws {@link IllegalArgumentException} if the policy moves positions that are not there. */
    public Trajectory run(Cohorts start, int horizon, Policy policy) {
        List<Step> steps = new ArrayList<>(horizon);
        Cohorts fleet = start;
        for (int period = 1; period <= horizon; period++) {
            Step step = step(period, fleet, policy.moves(period, fleet));
            steps.add(step);
            fleet = step.next();
        }
        return new Trajectory(model, start, steps);
    }

    /** Throws {@link IllegalArgumentException} if the moves are of positions that are not there. */
    public Step step(int period, Cohorts fleet, List<CohortMove> moves) {
        begin(fleet.size() + moves.size());
        int made = 0;
        for (int cohort = 0; cohort < fleet.size(); cohort++) {
            int state = fleet.state(cohort);
            int kept = fleet.count(cohort);
            while (made < moves.size()
                    && moves.get(made).state() == state
                    && moves.get(made).count() <= kept) {
                CohortMove move = moves.get(made++);
                take(model.choice(period, state, move.choice(), true), move.count());
                kept -= move.count();
            }
            if (kept > 0) {
                take(model.choice(period, state, Choices.KEEP, true), kept);
            }
        }
        if (made < moves.size()) {
            Cohorts.Builder asked = new Cohorts.Builder();
            moves.forEach(move -> asked.add(move.state(), move.count()));
            throw new IllegalArgumentException("Cannot move " + asked.build() + " out of " + fleet);
        }
        return end(moves);
    }

    private void begin(int maxArrivals) {
        arrivals = new Cohorts.Builder(maxArrivals);
        if (operatingByArrival.length < maxArrivals) {
            operatingByArrival = Arrays.copyOf(operatingByArrival, 2 * maxArrivals);
        }
        paid = 0;
        sold = 0;
        investment = 0;
        emissions = 0;
    }

    private void take(Choice choice, int count) {
        int known = arrivals.size();
        int arrival = arrivals.add(choice.next(), count);
        if (arrivals.size() > known) {
            if (arrival < known) {
                System.arraycopy(operatingByArrival, arrival, operatingByArrival, arrival + 1, known - arrival);
            }
            operatingByArrival[arrival] = choice.operating();
        }
        paid += count * choice.paid();
        sold += count * choice.sold();
        investment += count * choice.investment();
        emissions += count * choice.emissions();
    }

    // Operating results are added by the unit that works, so plans with the same fleets agree to the last digit.
    private Step end(List<CohortMove> moves) {
        Cohorts next = arrivals.build();
        double operating = 0;
        for (int cohort = 0; cohort < next.size(); cohort++) {
            operating += next.count(cohort) * operatingByArrival[cohort];
        }
        return new Step(List.copyOf(moves), next, operating, paid, sold, investment, emissions);
    }
}
