package fleetplan.web.views.plan;

import fleetplan.compute.PlanCalculations;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.units.RowPlace;
import fleetplan.reports.BudgetWords;
import fleetplan.reports.FundWords;
import fleetplan.reports.RivalsReport;
import fleetplan.reports.ScheduleTables;
import fleetplan.reports.UnitWords;
import fleetplan.reports.plan.DepartmentTable;
import fleetplan.reports.plan.FirstYear;
import fleetplan.reports.plan.GuessworkWords;
import fleetplan.reports.plan.PlanReport;
import fleetplan.reports.plan.WhatIf;
import fleetplan.reports.plan.YearlyFigures;
import fleetplan.tables.Cell;
import fleetplan.text.Wording;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.Opened;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What to buy, when, and whether it can be afforded: the chosen strategy, for the fleet or one department. */
public final class PlanView implements ResultView {
    private static final String CLEAR_BY = "clearBy";
    private static final int MAX_LINES = 12;
    private static final int MAX_CLASSES = 7;
    private static final int MAX_DEPARTMENTS = 200;

    private final PlanCalculations calculations;

    /**
     * The view record.
     *
     * @param adopt the edit that chooses the strategy; empty where it is chosen
     * @param clearing empty until it is worked out
     * @param purchases null where nothing is bought in the first year
     * @param weighing against replacing the oldest first; empty unless the plan was searched for, or where {@code lives} says it
     */
    public record Model(
            Pickers pickers,
            String strategy,
            String adopt,
            Link brief,
            String answer,
            List<PlanReport.KeyFigure> figures,
            @Nullable LivesChoice lives,
            List<String> findings,
            ChartView spending,
            @Nullable TableView purchases,
            Link schedule,
            String backlog,
            String clearing,
            Pickers clearBy,
            List<ChartView> condition,
            TableView years,
            @Nullable TableView departments,
            List<String> weighing,
            Link comparison,
            @Nullable GuessworkWords guesswork,
            Link classes) {}

    public PlanView(PlanCalculations calculations) {
        this.calculations = calculations;
    }

    @Override
    public String slug() {
        return Slugs.PLAN;
    }

    @Override
    public String title() {
        return "Plan";
    }

    @Override
    public String label() {
        return "Overview";
    }

    @Override
    public List<Edit> edits() {
        return PlanEdits.ALL;
    }

    @Override
    public Content render(ViewRequest request) {
        return ShownPlan.show(request, entry -> Templates.of("views/plan/plan.jte", model(request, entry)));
    }

    private Model model(ViewRequest request, Standings.Entry entry) {
        Wording words = request.words();
        PlanReport report = PlanReport.of(words, entry, request.focus().group());
        FirstYear first = FirstYear.of(report);
        YearlyFigures yearly = new YearlyFigures(report);
        int clearBy =
                request.address().number(CLEAR_BY, 1, report.plan().years().size(), report.usualClearingYear() + 1);
        boolean isWhole = report.department().isEmpty();
        Optional<LivesChoice> lives = LivesChoice.of(request, report);
        Optional<RivalsReport> rivals =
                (isWhole && lives.isEmpty()) ? ShownPlan.rivals(request, entry) : Optional.empty();
        return new Model(
                request.pickers(
                        ShownPlan.strategyPicker(request), request.focus().groupPicker()),
                entry.name()
                        + report.budget()
                                .map(budget -> ", with " + new BudgetWords(words, budget).describe())
                                .orElse(""),
                ShownPlan.isChosen(request) ? "" : Edit.adopting(request.focus().strategyIndex()),
                new Link("Open the brief", request.addressOf(BriefView.SLUG).href()),
                report.department().map(name -> UnitWords.group(name) + ": ").orElse("") + first.answer(),
                report.keyFigures(),
                lives.orElse(null),
                findings(request, report, first),
                request.offer(yearly.spending()),
                first.purchases().isEmpty() ? null : purchases(request, report, first),
                scheduleLink(request, report),
                lives.isPresent() ? report.backlog() : ShownPlan.backlog(request, report),
                ShownPlan.clearing(request, report, clearBy - 1, calculations).orElse(""),
                request.pickers(new Pickers.Picker(
                        CLEAR_BY,
                        "Clear the backlog by",
                        Option.numbered(report.yearLabels()),
                        Integer.toString(clearBy))),
                List.of(
                        request.offer(yearly.backlog()),
                        new ChartView(yearly.age(), request.offer(yearly.age().table("Period", Cell::decimal)))),
                request.offer(yearly.table()),
                isWhole ? departments(request, report).orElse(null) : null,
                rivals.map(RivalsReport::caseForPlan).orElse(List.of()),
                new Link(
                        "Compare it with your other strategies",
                        request.addressOf(Slugs.COMPARE).href()),
                isWhole ? GuessworkWords.of(words, entry.outcome()).orElse(null) : null,
                new Link(
                        "Enter them under Classes",
                        request.addressOf(Slugs.CLASSES).href()));
    }

    private List<String> findings(ViewRequest request, PlanReport report, FirstYear first) {
        List<String> findings = new ArrayList<>();
        whatIf(request, report).ifPresent(findings::add);
        findings.addAll(first.remarks());
        findings.add(report.spending());
        report.emissions().ifPresent(findings::add);
        if (report.department().isEmpty()) {
            FundWords.of(request.result(), report.entry().outcome())
                    .map(FundWords::sentence)
                    .ifPresent(findings::add);
        }
        return findings;
    }

    /** For the reader of a link or an old revision, whose every change is a what-if. */
    private Optional<String> whatIf(ViewRequest request, PlanReport report) {
        if (request.opened().rights() == Opened.Rights.SAVE
                || !request.isUnsaved()
                || report.department().isPresent()) {
            return Optional.empty();
        }
        return WhatIf.of(report, request.opened().saved(), calculations, request.requester())
                .map(WhatIf::effect)
                .filter(effect -> !effect.isEmpty())
                .map(effect ->
                        "Your what-if, against revision " + request.opened().revision() + ": " + effect);
    }

    /** The units themselves where they are few, and otherwise their classes. */
    private static TableView purchases(ViewRequest request, PlanReport report, FirstYear first) {
        if (first.schedule().lineCount() > MAX_LINES) {
            return request.offer(first.byClass(MAX_CLASSES), () -> first.byClass(Integer.MAX_VALUE));
        }
        ScheduleTables lines = new ScheduleTables(
                request.words(), first.schedule(), report.entry().strategy(), List.of(report.year(0)));
        List<String> classNames = request.scenario().classNames();
        return request.offerStreamed(
                lines.page(
                        0,
                        MAX_LINES,
                        line -> request.addressOf(new RowPlace(classNames.indexOf(line.positions()), line.row()))
                                .href()),
                lines::lines);
    }

    private static Link scheduleLink(ViewRequest request, PlanReport report) {
        int last = report.plan().firstYear().lastPeriod();
        return new Link(
                "See the schedule for " + report.year(0) + ", unit by unit",
                request.addressOf(Slugs.SCHEDULE)
                        .with(Focus.CLASS, 0)
                        .with("when", last == 1 ? "1" : "1-" + last)
                        .href());
    }

    private static Optional<TableView> departments(ViewRequest request, PlanReport report) {
        return DepartmentTable.of(
                        report,
                        MAX_DEPARTMENTS,
                        name -> request.address()
                                .with(Focus.GROUP, UnitWords.group(name))
                                .href())
                .map(table -> request.offer(
                        table,
                        () -> DepartmentTable.of(report, Integer.MAX_VALUE, name -> "")
                                .orElseThrow()));
    }
}
