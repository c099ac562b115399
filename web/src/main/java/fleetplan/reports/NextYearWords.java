package fleetplan.reports;

import fleetplan.engine.internal.advice.BudgetRules;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** What starting the next year does to a scenario, if a strategy's plan is taken as followed. */
public record NextYearWords(Wording words, Strategy strategy, Projection plan, Scenario rolled) {
    public static String tooShort(Wording words, Strategy strategy) {
        return strategy.name() + " plans only " + words.steps(words.scenario().horizonOf(strategy))
                + " ahead. Give it a horizon of a year or more.";
    }

    /** Twelve months inside a sentence, counted from 1: "2027", or "year 1". */
    public static String year(Wording words, int year) {
        return words.scenario().start() == null ? "year " + year : words.year(year);
    }

    public String sentence() {
        int periods = words.scenario().step().perYear();
        long units = plan.unitsReplacedThrough(periods);
        double net = plan.investmentThrough(periods);
        return "Start " + year(words, 2) + " as if " + strategy.name() + " had been followed in " + year(words, 1)
                + ": "
                + (units == 0 ? "no unit" : Figures.units(units)) + " replaced, and "
                + (net < 0 ? words.spoken(-net) + " received" : words.spoken(net) + " spent") + " net of resale.";
    }

    public List<String> consequences() {
        List<String> sentences = new ArrayList<>(List.of(
                "Units age by a year, and prices and costs take that year's growth.",
                "Pins, options, budgets and all else that has a date keep that date."));
        rolled.strategies()
                .get(words.scenario().strategies().indexOf(strategy))
                .asBudgeted()
                .ifPresent(next -> sentences.add(budget(next.budget())));
        Fund fund = rolled.fund();
        if (fund != null) {
            sentences.add("The fund opens " + year(words, 2) + " at " + words.spoken(fund.opening()) + ".");
        }
        return sentences;
    }

    private String budget(Budget budget) {
        double total = BudgetRules.firstYear(budget, rolled.step());
        return "The budget for " + year(words, 2) + " is " + words.spoken(total)
                + (budget.carryOver() ? ", with what was left unspent." : ".");
    }
}
