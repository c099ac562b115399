package fleetplan.web.views.nextyear;

import fleetplan.compute.RequestMemory;
import fleetplan.compute.Solutions;
import fleetplan.engine.internal.nextyear.Roll;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.library.Library;
import fleetplan.library.YearHistory;
import fleetplan.reports.NextYearWords;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.Opened;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.SavingStep;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Starts the next year, and compares last year's plan with a newer register. */
public final class NextYearView implements ResultView {
    private static final String START = "start-next-year";

    private final Library library;
    private final Solutions solutions;

    /**
     * The view record.
     *
     * @param lastYear null where no year has passed, and for a visitor, who may not see earlier revisions
     * @param importHref empty where changes cannot be saved
     */
    public record Model(@Nullable LastYearPanel lastYear, Pickers pickers, Start start, String importHref, Link plan) {}

    /** What the button would do, or why it cannot. {@code caution} is empty unless it would change the choice. */
    public record Start(String sentence, String caution, List<String> consequences, boolean isPossible) {}

    public NextYearView(Library library, Solutions solutions) {
        this.library = library;
        this.solutions = solutions;
    }

    @Override
    public String slug() {
        return "next-year";
    }

    @Override
    public String title() {
        return "Next year";
    }

    @Override
    public List<SavingStep> savingSteps() {
        return List.of(new SavingStep(START, NextYearView::revisions));
    }

    @Override
    public Content render(ViewRequest request) {
        request.focus().backToViewed();
        Opened opened = request.opened();
        Optional<YearHistory> history = opened.rights() == Opened.Rights.TRY_ONLY
                ? Optional.empty()
                : YearHistory.of(library, opened.scenarioId(), opened.revision());
        return Templates.of(
                "views/nextyear/nextYear.jte",
                new Model(
                        history.map(each -> LastYearPanel.of(request, each, solutions))
                                .orElse(null),
                        request.pickers(request.focus().strategyPicker()),
                        start(request),
                        opened.rights() == Opened.Rights.SAVE ? "/import?into=" + opened.scenarioId() : "",
                        new Link(
                                "See the plan for " + NextYearWords.year(request.words(), 1),
                                request.addressOf(Slugs.PLAN).href())));
    }

    private static Start start(ViewRequest request) {
        try {
            Projection plan = followed(request);
            NextYearWords words = new NextYearWords(
                    request.words(),
                    request.focus().strategy(),
                    plan,
                    RequestMemory.hold(Roll.rounded(request.scenario(), plan)));
            return new Start(words.sentence(), caution(request), words.consequences(), true);
        } catch (InvalidScenarioException refusal) {
            return new Start(
                    "The next year cannot be started. "
                            + refusal.faults().get(0).message(),
                    "",
                    List.of(),
                    false);
        }
    }

    private static String caution(ViewRequest request) {
        String chosen = request.scenario().choice().strategy();
        String shown = request.focus().strategy().name();
        return chosen == null || chosen.equals(shown)
                ? ""
                : "Your chosen plan is " + chosen + ". Starting the year from here chooses " + shown + " instead.";
    }

    /** This year is saved first, with the plan as its choice, since that is what a register will be compared with. */
    private static List<SavingStep.Revision> revisions(ViewRequest request) {
        request.focus().backToViewed();
        String name = request.focus().strategy().name();

        Scenario thisYear = request.scenario().toBuilder()
                .choice(request.scenario().choice().withStrategy(name))
                .build();
        return List.of(
                new SavingStep.Revision(thisYear, "The plan for " + NextYearWords.year(request.words(), 1)),
                new SavingStep.Revision(Roll.rounded(thisYear, followed(request)), YearHistory.STARTED + name));
    }

    private static Projection followed(ViewRequest request) {
        Strategy strategy = request.focus().strategy();
        if (!Roll.coversAYear(request.scenario(), strategy)) {
            throw new InvalidScenarioException("", NextYearWords.tooShort(request.words(), strategy));
        }
        return request.focus()
                .outcome()
                .map(Outcome::projection)
                .orElseThrow(
                        () -> new InvalidScenarioException("", request.focus().whyNoOutcome()));
    }
}
