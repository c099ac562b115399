package fleetplan.reports.plan;

import fleetplan.engine.internal.alternatives.RuleOptions;
import fleetplan.engine.internal.capital.LifeTradeOff;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.EmissionReport;
import fleetplan.text.Figures;
import fleetplan.text.Wording;

/** What keeping to service lives costs against the cheapest plan, for the reader of either. */
public record LifeTradeOffWords(PlanReport report, LifeTradeOff tradeOff) {
    private static final String AS_FAR = " as far as the budget goes";

    public String bestName() {
        return words().costOnly() ? "the cheapest plan" : "the most profitable plan";
    }

    public String ofBest() {
        long left = tradeOff.rule().plan().closing().overdue();
        return "This is " + bestName() + terms() + ", but it leaves " + overdue() + " overdue after "
                + report.lastYear() + ". That is sound only if its figures allow for downtime and safety."
                + " Keeping to service lives" + withinBudget() + withCleaner() + " leaves "
                + (left == 0 ? "none" : Figures.count(left))
                + ", and " + inCash() + "." + ruleAgainstLimit();
    }

    private String terms() {
        if (!best().emissionLimit().isEmpty()) {
            return " within its limit on emissions";
        }
        return best().carbonPrice().isEmpty() ? "" : " at its price on carbon";
    }

    private String withCleaner() {
        return (LifeTradeOff.weighsEmissions(best())
                        && !RuleOptions.withCleaner(words().scenario()).isEmpty())
                ? ", with the cleaner alternatives,"
                : "";
    }

    private String ruleAgainstLimit() {
        return best().emissionLimit().isEmpty()
                ? ""
                : EmissionReport.againstTarget(words(), tradeOff.rule().entry(), best())
                        .map(verdict -> " That " + verdict + ".")
                        .orElse("");
    }

    private Strategy best() {
        return tradeOff.best().entry().strategy();
    }

    public String ofRule() {
        double resale = tradeOff.gainInResale();
        return "Keeping to service lives" + (fallsShort() ? AS_FAR : "") + " " + inCash() + " than " + bestName()
                + (resale > 0 ? ", and leaves a fleet worth " + words().spoken(resale) + " more" : "")
                + ". " + Figures.capitalized(bestName()) + " would leave " + overdue() + " overdue after "
                + report.lastYear() + ", and an average age of "
                + PlanReport.age(tradeOff.best().plan().closing()) + ".";
    }

    private String withinBudget() {
        if (fallsShort()) {
            return AS_FAR;
        }
        return report.budget().isPresent() ? " within the same budget" : "";
    }

    private boolean fallsShort() {
        return report.budget().isPresent() && tradeOff.rule().plan().closing().overdue() > 0;
    }

    private String inCash() {
        return words().gain(tradeOff.gainInCash())
                + (words().costOnly() ? " to buy and run " : " ")
                + words().overPeriods();
    }

    private String overdue() {
        return Figures.units(tradeOff.best().plan().closing().overdue());
    }

    private Wording words() {
        return report.words();
    }
}
