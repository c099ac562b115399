package fleetplan.engine.internal.fund;

import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.Step;
import java.util.ArrayList;
import java.util.List;

/** What a fund can pay, as a budget: no plan within it takes the fund under its floor. */
public final class FundBudget {
    private FundBudget() {}

    /**
     * Period 1 gets the contribution and what the fund holds above its floor. Each later one gets the contribution and
     * the interest on the floor. What is not spent carries over without its interest, which depends on the plan and so
     * stays in the fund. Under negative interest it would shrink, so then it does not carry over.
     *
     * @param contribution for period 1
     */
    public static Budget of(Fund fund, double contribution, Step step, int horizon) {
        double interestOnFloor = fund.floor() * (step.compound(fund.interest(), 1) - 1);
        List<Double> amounts = new ArrayList<>(List.of(roundedDown(fund.opening() - fund.floor() + contribution)));
        for (int index = 1; index < (fund.growth() == 0 ? 2 : horizon); index++) {
            amounts.add(roundedDown(contribution * step.compound(fund.growth(), index) + interestOnFloor));
        }
        return new Budget(amounts, Budget.Per.STEP, 0, Budget.Basis.NET, fund.interest() >= 0);
    }

    /** A least contribution as a figure that can be read in a field, and that is still enough. */
    public static double roundedUp(double amount) {
        return 0 - roundedDown(-amount);
    }

    /** To figures that can be read in a field. */
    private static double roundedDown(double amount) {
        return Math.abs(amount) >= 1_000 ? Math.floor(amount) : Math.floor(100 * amount) / 100;
    }
}
