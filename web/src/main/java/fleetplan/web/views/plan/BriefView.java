package fleetplan.web.views.plan;

import fleetplan.compute.PlanCalculations;
import fleetplan.compute.Requester;
import fleetplan.compute.RiskCalculations;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.capital.Purchase;
import fleetplan.reports.FundWords;
import fleetplan.reports.plan.DepartmentTable;
import fleetplan.reports.plan.FirstYear;
import fleetplan.reports.plan.GuessworkWords;
import fleetplan.reports.plan.PlanReport;
import fleetplan.reports.plan.PurchaseWords;
import fleetplan.reports.plan.WhatIf;
import fleetplan.reports.plan.YearlyFigures;
import fleetplan.reports.risk.PlanRisks;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.Opened;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The case for a plan on two sheets of paper, and its appendices. Each part of the two has a bounded length. */
public final class BriefView implements ResultView {
    static final String SLUG = Slugs.BRIEF;

    private static final int NOTE_LENGTH = 320;
    private static final int MAX_YEARS = 10;

    /** Of departments and of classes, where the second sheet has neither emissions nor a what-if to make room for. */
    private static final int MAX_ROWS = 7;

    private final PlanCalculations plans;
    private final RiskCalculations risks;

    /**
     * The view record.
     *
     * @param isReady whether no part is still being worked out
     * @param note the user's reasons, cut short where they are long; may be empty
     * @param options null until it is worked out
     * @param risks null until they are worked out
     */
    public record Model(
            Wording words,
            Opened opened,
            boolean unsaved,
            Pickers pickers,
            @Nullable LivesChoice lives,
            boolean isReady,
            String span,
            String strategy,
            String request,
            String note,
            List<PlanReport.KeyFigure> figures,
            List<String> findings,
            List<ChartView> charts,
            SpokenTable years,
            List<SpokenTable> shares,
            @Nullable BriefOptions options,
            String emissions,
            @Nullable List<String> risks,
            String assumptions,
            @Nullable GuessworkWords guesswork,
            @Nullable WhatIf whatIf,
            Appendices appendices) {}

    public BriefView(PlanCalculations plans, RiskCalculations risks) {
        this.plans = plans;
        this.risks = risks;
    }

    @Override
    public String slug() {
        return SLUG;
    }

    @Override
    public String title() {
        return "Brief";
    }

    @Override
    public Content render(ViewRequest request) {
        return ShownPlan.show(request, entry -> Templates.of("views/plan/brief.jte", model(request, entry)));
    }

    private Model model(ViewRequest request, Standings.Entry entry) {
        Wording words = request.words();
        PlanReport report = PlanReport.of(words, entry);
        FirstYear first = FirstYear.of(report);
        YearlyFigures yearly = new YearlyFigures(report);
        Assumptions assumptions = new Assumptions(request.result(), words);
        String note = ShownPlan.isChosen(request) ? request.scenario().choice().note() : "";

        // Everything is asked for before it is known whether anything is missing.
        Optional<LivesChoice> lives = LivesChoice.of(request, report);
        List<String> findings = findings(request, report, first, lives);
        Optional<BriefOptions> options = BriefOptions.of(request, report, lives, plans, risks);
        Optional<PlanRisks> setbacks = PlanRisks.of(request.result(), entry, risks, request.requester());
        Optional<WhatIf> whatIf = WhatIf.of(report, request.opened().saved(), plans, request.requester());
        boolean isReady =
                request.requester().missing().stream().noneMatch(each -> each.reason() == Requester.Reason.WORKING);

        String emissions = emissions(report);
        int rows = MAX_ROWS - (emissions.isEmpty() ? 0 : 2) - (whatIf.isEmpty() ? 0 : 2);
        return new Model(
                words,
                request.opened(),
                request.isUnsaved(),
                request.pickers(ShownPlan.strategyPicker(request), Appendices.picker(request)),
                lives.orElse(null),
                isReady,
                report.year(0) + (report.plan().years().size() == 1 ? "" : " to " + report.lastYear()),
                (ShownPlan.isChosen(request) ? "Chosen: " : "Draft, not chosen yet: ") + entry.name(),
                first.request(),
                excerpt(note),
                report.keyFigures(),
                findings,
                List.of(request.offer(yearly.spending()), request.offer(yearly.backlog())),
                new SpokenTable(words, firstYears(yearly.table())),
                Stream.concat(DepartmentTable.of(report, rows, name -> "").stream(), Stream.of(first.byClass(rows)))
                        .filter(table -> !table.rows().isEmpty())
                        .map(table -> new SpokenTable(words, table))
                        .toList(),
                options.orElse(null),
                emissions,
                setbacks.map(PlanRisks::sentences).orElse(null),
                assumptions.inShort(entry.strategy()),
                GuessworkWords.of(words, entry.outcome()).orElse(null),
                whatIf.orElse(null),
                Appendices.of(request, report, first, assumptions, excerpt(note).endsWith(" …") ? note : ""));
    }

    private List<String> findings(
            ViewRequest request, PlanReport report, FirstYear first, Optional<LivesChoice> lives) {
        List<String> findings = new ArrayList<>(first.remarks());
        findings.add(report.spending());
        boolean isByChoice = lives.filter(LivesChoice::letsFleetAge).isPresent();
        // The sentence on the choice says where the backlog goes.
        findings.add(isByChoice ? report.backlogToday() : ShownPlan.backlog(request, report));
        lives.map(LivesChoice::sentence).ifPresent(findings::add);

        if (report.budget().isPresent() && report.plan().clearedFrom().isEmpty() && !isByChoice) {
            ShownPlan.clearing(request, report, report.usualClearingYear(), plans)
                    .ifPresent(findings::add);
        }
        FundWords.of(request.result(), report.entry().outcome())
                .map(FundWords::sentence)
                .ifPresent(findings::add);
        return findings;
    }

    private static String emissions(PlanReport report) {
        return report.emissions()
                .map(course -> course
                        + PurchaseWords.switches(Purchase.of(report.schedule()))
                                .map(switches ->
                                        " " + Figures.capitalized(report.words().overPeriods()) + " the plan has "
                                                + switches + ".")
                                .orElse(""))
                .orElse("");
    }

    /** Today, the first years, the last and the total, where all the years would not fit the sheet. */
    private static Table firstYears(Table table) {
        List<List<Cell>> rows = table.rows();
        if (rows.size() <= MAX_YEARS + 2) {
            return table;
        }
        List<Cell> gap = new ArrayList<>(Collections.nCopies(table.headings().size(), Cell.EMPTY));
        gap.set(0, Cell.text("…"));
        List<List<Cell>> kept = new ArrayList<>(rows.subList(0, MAX_YEARS - 1));
        kept.add(gap);
        kept.addAll(rows.subList(rows.size() - 2, rows.size()));
        return new Table(table.id(), table.caption(), table.headings(), kept);
    }

    private static String excerpt(String note) {
        String line = note.strip().replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= NOTE_LENGTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, NOTE_LENGTH)).replaceFirst(" \\S*$", "") + " …";
    }
}
