package fleetplan.files.workbook;

import fleetplan.compute.PlanCalculations;
import fleetplan.compute.Requester;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.solve.Result;
import fleetplan.reports.FundWords;
import fleetplan.reports.plan.DepartmentTable;
import fleetplan.reports.plan.FirstYear;
import fleetplan.reports.plan.GuessworkWords;
import fleetplan.reports.plan.PlanReport;
import fleetplan.reports.plan.YearlyFigures;
import fleetplan.text.Wording;
import java.util.Optional;

/** The workbook's plan: what the Plan tab shows, with every digit. */
record PlanSheets(Result result, Standings.Entry entry, PlanCalculations calculations, Requester requester) {
    void addTo(Book book) {
        Wording words = new Wording(result.scenario());
        PlanReport report = PlanReport.of(words, entry);
        FirstYear first = FirstYear.of(report);
        Optional<FundWords> fund = FundWords.of(result, entry.outcome());
        SheetWriter sheet = book.sheet("Plan")
                .title(result.scenario().name())
                .note((result.scenario().choice().strategy() == null ? "Not chosen yet: " : "Chosen: ") + entry.name())
                .note(first.answer());
        first.remarks().forEach(sheet::note);
        sheet.note(report.spending()).note(report.backlog());
        clearing(report).ifPresent(sheet::note);
        report.emissions().ifPresent(sheet::note);
        fund.map(FundWords::sentence).ifPresent(sheet::note);
        sheet.table(new YearlyFigures(report).table()).note(YearlyFigures.NOTE);
        DepartmentTable.of(report, Integer.MAX_VALUE, name -> "").ifPresent(sheet::table);
        if (!first.purchases().isEmpty()) {
            sheet.table(first.byClass(Integer.MAX_VALUE));
        }
        GuessworkWords.of(words, entry.outcome()).ifPresent(guesswork -> {
            sheet.caption("How far to trust it, and what would most improve it").note(guesswork.goodFor());
            guesswork.facts().forEach(sheet::note);
        });
        fund.ifPresent(each -> {
            SheetWriter ofFund = book.sheet("Fund").note(each.sentence()).table(each.byYear());
            each.chargesTable().ifPresent(ofFund::table);
        });
    }

    private Optional<String> clearing(PlanReport report) {
        int year = report.usualClearingYear();
        int lastPeriod = report.plan().years().get(year).lastPeriod();
        return calculations
                .clearingBudget(result.scenario(), Optional.empty(), report.basis(), lastPeriod, requester)
                .map(amount -> report.clearing(year, amount));
    }
}
