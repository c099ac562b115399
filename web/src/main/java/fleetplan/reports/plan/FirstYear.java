package fleetplan.reports.plan;

import fleetplan.engine.internal.advice.ScheduleSum;
import fleetplan.engine.internal.capital.PlanYear;
import fleetplan.engine.internal.capital.Purchase;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.schedule.Schedule;
import fleetplan.reports.UnitWords;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a plan buys in its first twelve months. */
public record FirstYear(PlanReport report, List<Purchase> purchases) {
    public static FirstYear of(PlanReport report) {
        return new FirstYear(
                report, Purchase.of(scheduleOf(report, report.plan().firstYear())));
    }

    private static Schedule scheduleOf(PlanReport report, PlanYear year) {
        return report.schedule().between(year.firstPeriod(), year.lastPeriod());
    }

    public Schedule schedule() {
        return scheduleOf(report, report.plan().firstYear());
    }

    /** What to do, and for how much. */
    public String answer() {
        if (purchases.isEmpty()) {
            return nothingYet();
        }
        ScheduleSum sum = report.plan().firstYear().spending();
        return "In " + report.year(0) + ", " + PurchaseWords.actions(purchases) + " for " + words().spoken(sum.price())
                + ", or " + words().spoken(sum.netCost()) + " net of resale.";
    }

    /** The same, put to those who hold the money. */
    public String request() {
        ScheduleSum sum = report.plan().firstYear().spending();
        if (sum.price() == 0) {
            return "No money is asked for in " + report.year(0) + ". " + answer();
        }
        return "Approve " + words().spoken(sum.price()) + " in " + report.year(0) + " to "
                + PurchaseWords.actions(purchases)
                + (sum.resale() == 0
                        ? "."
                        : ". Selling the old units brings in " + words().spoken(sum.resale()) + ", so the net cost is "
                                + words().spoken(sum.netCost()) + ".");
    }

    private String nothingYet() {
        List<PlanYear> years = report.plan().years();
        for (int year = 1; year < years.size(); year++) {
            List<Purchase> later = Purchase.of(scheduleOf(report, years.get(year)));
            if (!later.isEmpty()) {
                return "Replace nothing until " + report.year(year) + ", and then " + PurchaseWords.actions(later)
                        + " for " + words().spoken(years.get(year).spending().netCost()) + " net of resale.";
            }
        }
        return "Replace nothing, now or " + words().overPeriods() + ".";
    }

    /** What is bought other than like for like, and what must be ordered ahead. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        PurchaseWords.switches(purchases)
                .ifPresent(switches -> remarks.add("In " + report.year(0) + " that includes " + switches + "."));
        long ahead = Purchase.orderedAhead(
                words().scenario(), report.schedule(), report.plan().firstYear().lastPeriod());
        if (ahead > 0) {
            remarks.add("A further " + Figures.units(ahead) + " must be ordered by the end of " + report.year(0)
                    + ", to be delivered and paid for later.");
        }
        return remarks;
    }

    /** The dearest classes, and the rest as one. It has no rows where nothing is bought. */
    public Table byClass(int maxRows) {
        List<List<Cell>> rows = new ArrayList<>();
        int named = purchases.size() <= maxRows ? purchases.size() : maxRows - 1;
        purchases
                .subList(0, named)
                .forEach(each -> rows.add(row(Cell.text(each.className()).described(remark(each)), each)));
        purchases.stream()
                .skip(named)
                .reduce(Purchase::plus)
                .ifPresent(rest -> rows.add(row(Cell.text("All others"), rest)));
        if (purchases.size() > 1) {
            Purchase all = purchases.stream().reduce(Purchase::plus).orElseThrow();
            rows.add(row(Cell.text("Total"), all).stream()
                    .map(cell -> cell.styled("total"))
                    .toList());
        }
        return new Table(
                "first-classes",
                words().inCurrency("Purchases in " + report.year(0)),
                List.of("Class", "Units", "Gross", "Net"),
                rows);
    }

    private String remark(Purchase purchase) {
        Successor with = purchase.with();
        if (with == null) {
            return UnitWords.action(purchase.change()).toLowerCase(Locale.ROOT);
        }
        return purchase.isSwitch() ? "replaced with " + UnitWords.option(words(), with) : "";
    }

    private static List<Cell> row(Cell heading, Purchase purchase) {
        return List.of(
                heading, Cell.count(purchase.units()), Cell.amount(purchase.price()), Cell.amount(purchase.netCost()));
    }

    private Wording words() {
        return report.words();
    }
}
