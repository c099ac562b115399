package fleetplan.web.views.nextyear;

import fleetplan.compute.Solutions;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.nextyear.PlanReview;
import fleetplan.engine.internal.nextyear.Variance;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.library.Library;
import fleetplan.library.YearHistory;
import fleetplan.reports.NextYearWords;
import fleetplan.reports.plan.FirstYear;
import fleetplan.reports.plan.PlanReport;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.TableView;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The view of the year that has passed.
 *
 * @param summary null where there is nothing to compare
 * @param plan the revision that holds last year's plan
 */
public record LastYearPanel(
        String answer,
        List<String> findings,
        boolean awaitsRegister,
        @Nullable TableView summary,
        List<Listing> lists,
        Link plan) {
    private static final int LINES_SHOWN = 100;

    /** The units of one outcome. Its {@code note} is empty where all are shown. */
    public record Listing(String heading, TableView table, String note) {}

    static LastYearPanel of(ViewRequest request, YearHistory history, Solutions solutions) {
        Scenario lastYear = history.lastYear().scenario();
        Library.Saved register = history.register();
        Optional<Strategy> chosen = lastYear.strategies().stream()
                .filter(each -> each.name().equals(lastYear.choice().strategy()))
                .findFirst();
        if (chosen.isEmpty()) {
            return without(
                    "No strategy was chosen last year, so there is no plan to compare with the register.", history);
        } else if (register == null) {
            return started(request, chosen.get(), history);
        }
        StrategyResult solved = solutions
                .of(Solutions.planInputs(lastYear, chosen.get()), request.requester())
                .strategies()
                .get(0);
        if (solved.outcome() == null) {
            return without(
                    solved.isPending() ? "Last year's plan is not ready yet." : Wording.noPlan(chosen.get()), history);
        }
        PlanReview review =
                PlanReview.of(lastYear, solved.outcome().projection(), register.scenario(), history.periodsPassed());
        return reviewed(request, new ReviewWords(new Wording(lastYear), review), history);
    }

    private static LastYearPanel started(ViewRequest request, Strategy followed, YearHistory history) {
        Optional<String> purchases = request.focus()
                .outcome()
                .map(outcome -> FirstYear.of(PlanReport.of(
                                request.words(),
                                new Standings.Entry(request.focus().strategy(), outcome)))
                        .answer());
        String assumed = "The fleet is as if " + followed.name() + " had been followed in "
                + NextYearWords.year(new Wording(history.lastYear().scenario()), 1)
                + ". Import a newer register to put in the real one, and see what was done and what slipped.";
        return new LastYearPanel(
                "The new year has started."
                        + purchases.map(answer -> " " + answer).orElse(""),
                List.of(assumed),
                true,
                null,
                List.of(),
                linkTo(history));
    }

    private static LastYearPanel without(String why, YearHistory history) {
        return new LastYearPanel(why, List.of(), history.register() == null, null, List.of(), linkTo(history));
    }

    private static LastYearPanel reviewed(ViewRequest request, ReviewWords words, YearHistory history) {
        List<String> findings = new ArrayList<>(words.findings());
        if (request.scenario().fund() != null) {
            findings.add(
                    "A register does not say what was spent. Check the fund's opening balance against your accounts.");
        }
        return new LastYearPanel(
                words.sentence(),
                findings,
                false,
                request.offer(words.summary()),
                Stream.of(Variance.Kind.values())
                        .filter(kind -> words.review().units(kind) > 0)
                        .map(kind -> listing(
                                request, words.list(kind), words.review().units(kind)))
                        .toList(),
                linkTo(history));
    }

    private static Listing listing(ViewRequest request, Table all, long units) {
        int lines = all.rows().size();
        Table first =
                new Table(all.id(), all.caption(), all.headings(), all.rows().subList(0, Math.min(lines, LINES_SHOWN)));
        return new Listing(
                all.caption() + ": " + Figures.units(units),
                request.offer(first, () -> all),
                lines > LINES_SHOWN
                        ? "These are the first " + LINES_SHOWN + " of " + Figures.count(lines)
                                + " lines. The download has them all."
                        : "");
    }

    private static Link linkTo(YearHistory history) {
        int number = history.lastYear().info().number();
        return new Link(
                "Last year's plan is revision " + number,
                ScenarioPages.pathOf(history.lastYear().info().scenarioId()) + "/revisions/" + number);
    }
}
