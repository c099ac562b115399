package fleetplan.engine.risk;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Step;

/** Follows a budget through the periods, to see how far spending goes past it. */
final class BudgetLedger {
    private final Budget budget;
    private final Step step;
    private double turnover;
    private double left;
    private double overspent;

    BudgetLedger(Budget budget, Step step) {
        this.budget = budget;
        this.step = step;
    }

    /** The ledger after a plan's first periods. */
    static BudgetLedger after(int periods, Budget budget, Step step, Projection projection) {
        BudgetLedger ledger = new BudgetLedger(budget, step);
        for (int period = 1; period <= periods; period++) {
            ledger.spend(period, projection.charge(budget.basis(), period));
        }
        return ledger;
    }

    /** Is told of each period in turn, from 1. */
    void spend(int period, double charge) {
        int span = budget.periodsPerAmount(step);
        if ((period - 1) % span == 0) {
            overspent = overspent();
            left = carried() + budget.amount((period - 1) / span, step);
        }
        left -= charge;
        turnover += Math.abs(charge);
    }

    /** What rolls forward to the next amount. An overrun does not: it is counted once, as overspending. */
    double carried() {
        return budget.carryOver() ? Math.max(0, left) : 0;
    }

    /** The overruns so far, added up. */
    double overspent() {
        return overspent + (Tolerance.exceeds(0, left, turnover) ? -left : 0);
    }
}
