package fleetplan.reports;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.scenario.Budget;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Month;
import java.time.YearMonth;
import java.util.stream.DoubleStream;

/** The words for one budget's amounts and windows. */
public record BudgetWords(Wording words, Budget budget) {
    /** What one amount covers: "year", "quarter" or "month". */
    public String window() {
        return words.window(budget);
    }

    /** Such as "12 a year", or "12 a year, growing 3%". */
    public String describe() {
        String first = rate(budget.amounts().get(0));
        if (budget.amounts().size() > 1) {
            return first + " at first";
        }
        return budget.growth() == 0
                ? first
                : first
                        + (budget.growth() > 0 ? ", growing " : ", shrinking ")
                        + Figures.percent(Math.abs(budget.growth()));
    }

    /** What the budget is charged with. */
    public String basis() {
        return basis(budget.basis());
    }

    public static String basis(Budget.Basis basis) {
        return basis == Budget.Basis.NET ? "net of resale" : "before resale";
    }

    public String rate(double amount) {
        return words.round(amount) + " a " + window();
    }

    /** An amount that must not read as less than it is. */
    public String rateRoundedUp(double amount) {
        return rate(BigDecimal.valueOf(amount)
                .setScale(Figures.decimalsFor(DoubleStream.of(amount)), RoundingMode.CEILING)
                .doubleValue());
    }

    public String label(Allowance allowance, int window) {
        return Figures.capitalized(inSentence(allowance, window));
    }

    String inSentence(Allowance allowance, int window) {
        if (allowance.isByPeriod()) {
            return words.inSentence(window + 1);
        }
        YearMonth start = words.scenario().start();
        if (start == null) {
            return "year " + (window + 1);
        }
        return start.getMonth() == Month.JANUARY
                ? Integer.toString(start.getYear() + window)
                : "the year from " + words.period(allowance.firstPeriod(window));
    }
}
