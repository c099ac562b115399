package fleetplan.web.server;

import fleetplan.compute.Background;
import fleetplan.compute.MemoryBudget;
import fleetplan.compute.PlanCalculations;
import fleetplan.compute.RiskCalculations;
import fleetplan.compute.Solutions;
import fleetplan.compute.StandingClaim;
import fleetplan.files.workbook.DecisionSheet;
import fleetplan.files.workbook.RiskSheets;
import fleetplan.files.workbook.ScenarioWorkbook;
import fleetplan.files.workbook.WorkbookPart;
import fleetplan.library.Library;
import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.db.Backups;
import fleetplan.persistence.db.Database;
import fleetplan.persistence.links.LinkStore;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.web.api.Health;
import fleetplan.web.api.ScenariosApi;
import fleetplan.web.api.SolveApi;
import fleetplan.web.http.Feature;
import fleetplan.web.pages.accounts.AccountPage;
import fleetplan.web.pages.accounts.JoinPage;
import fleetplan.web.pages.accounts.MembersPage;
import fleetplan.web.pages.accounts.SignInPage;
import fleetplan.web.pages.backup.BackupPage;
import fleetplan.web.pages.export.ScenarioFiles;
import fleetplan.web.pages.export.WorkbookDownload;
import fleetplan.web.pages.history.DifferencesPage;
import fleetplan.web.pages.history.HistoryPage;
import fleetplan.web.pages.history.RevisionMount;
import fleetplan.web.pages.importing.ImportPages;
import fleetplan.web.pages.list.NewScenario;
import fleetplan.web.pages.list.SavedMount;
import fleetplan.web.pages.list.ScenarioList;
import fleetplan.web.pages.sharing.SharePage;
import fleetplan.web.pages.sharing.SharedMount;
import fleetplan.web.views.alternatives.AlternativesView;
import fleetplan.web.views.bellman.BellmanView;
import fleetplan.web.views.budget.BudgetView;
import fleetplan.web.views.classes.ClassesView;
import fleetplan.web.views.compare.CompareView;
import fleetplan.web.views.compare.SweepView;
import fleetplan.web.views.curves.CurvesView;
import fleetplan.web.views.decision.DecisionView;
import fleetplan.web.views.emissions.EmissionsView;
import fleetplan.web.views.fleet.FleetView;
import fleetplan.web.views.fund.FundView;
import fleetplan.web.views.nextyear.NextYearView;
import fleetplan.web.views.plan.BriefView;
import fleetplan.web.views.plan.PlanView;
import fleetplan.web.views.risk.RiskView;
import fleetplan.web.views.schedule.ScheduleView;
import fleetplan.web.views.units.UnitView;
import fleetplan.web.views.units.UnitsView;
import fleetplan.web.views.working.WorkingView;
import fleetplan.web.workspace.Download;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Tab;
import fleetplan.web.workspace.Tabs;
import fleetplan.web.workspace.Workspace;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;

/** Every feature, given its parts. */
final class Features {
    private Features() {}

    static List<Feature> of(Database database) {
        ScenarioStore store = new ScenarioStore(database, new StandingClaim(MemoryBudget.HEAP)::resize);
        Solutions solutions = new Solutions();
        RiskCalculations riskCalculations = new RiskCalculations(solutions.background());
        PlanCalculations planCalculations = new PlanCalculations(solutions);
        Library library = new Library(store, solutions);
        library.seed();
        Tabs tabs = tabs(library, solutions, planCalculations, riskCalculations);

        List<WorkbookPart> workbookParts = new ArrayList<>();
        workbookParts.add(new DecisionSheet(planCalculations, riskCalculations));
        workbookParts.add(new RiskSheets(riskCalculations));

        List<Download> downloads = new ArrayList<>();
        downloads.add(WorkbookDownload.of(new ScenarioWorkbook(planCalculations, workbookParts)));
        downloads.add(ScenarioFiles.DOWNLOAD);

        Workspace workspace = new Workspace(tabs, downloads, library, solutions);
        List<Feature> features = new ArrayList<>();
        features.add(new ScenarioList(store, library));
        features.add(new NewScenario(library));
        features.add(new ImportPages(library));
        features.add(new ScenarioFiles(library));
        features.add(workspace.at(new SavedMount(library)));
        features.add(workspace.at(new RevisionMount(library)));
        features.add(new HistoryPage(store, library));
        features.add(new DifferencesPage(library, solutions));
        LinkStore links = new LinkStore(database, Clock.systemUTC());
        features.add(workspace.at(new SharedMount(links, library)));
        features.add(new SharePage(links, library, tabs));
        features.add(new SolveApi(solutions, riskCalculations));
        features.add(new ScenariosApi(store, library));
        features.add(new Health(database));
        features.add(new BackupPage(new Backups(database)));
        return features;
    }

    private static Tabs tabs(
            Library library,
            Solutions solutions,
            PlanCalculations planCalculations,
            RiskCalculations riskCalculations) {
        Background background = solutions.background();
        List<ResultView> plan = new ArrayList<>();
        plan.add(new PlanView(planCalculations));
        plan.add(new ScheduleView());
        plan.add(new BriefView(planCalculations, riskCalculations));
        plan.add(new NextYearView(library, solutions));

        List<ResultView> classes = new ArrayList<>();
        classes.add(new ClassesView());
        classes.addAll(CurvesView.views());
        classes.add(new AlternativesView(background));

        List<ResultView> money = new ArrayList<>();
        money.add(new BudgetView(background));
        money.add(new FundView());
        money.add(new EmissionsView(background));

        Tab planTab = new Tab("Plan", plan);
        Tab compareTab = new Tab(
                "Compare",
                new CompareView(),
                new SweepView(background),
                new WorkingView(),
                new BellmanView(),
                new FleetView(),
                new DecisionView(riskCalculations));
        return new Tabs(
                List.of(
                        planTab,
                        new Tab("Units", new UnitsView(), new UnitView()),
                        new Tab("Classes", classes),
                        new Tab("Money", money),
                        compareTab,
                        new Tab("Risk", RiskView.all(riskCalculations))),
                planTab,
                compareTab);
    }

    /** The features that exist only where members sign in. */
    static List<Feature> ofAccounts(Accounts accounts) {
        return List.of(
                new SignInPage(accounts.sessions()),
                new JoinPage(accounts),
                new AccountPage(accounts),
                new MembersPage(accounts));
    }
}
