package fleetplan.web.api;

import fleetplan.compute.RequestMemory;
import fleetplan.compute.Requester;
import fleetplan.compute.RiskCalculations;
import fleetplan.compute.Solutions;
import fleetplan.compute.SolverFootprint;
import fleetplan.engine.risk.RiskReport;
import fleetplan.engine.solve.Result;
import fleetplan.persistence.format.ResultJson;
import fleetplan.web.http.Access;
import fleetplan.web.http.Api;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Routes;
import fleetplan.web.http.Viewer;
import io.javalin.http.Context;

/** Scenario in, result out. Nothing is stored. */
public final class SolveApi implements Feature {
    private final Solutions solutions;
    private final RiskCalculations riskCalculations;

    public SolveApi(Solutions solutions, RiskCalculations riskCalculations) {
        this.riskCalculations = riskCalculations;
        this.solutions = solutions;
    }

    @Override
    public void addTo(Routes routes) {
        routes.post("/api/solve", Access.MEMBER, this::solve);
    }

    private void solve(Context ctx) {
        ResultJson.Extras extras = new ResultJson.Extras(
                Query.of(ctx).flag("tables"), Query.of(ctx).flag("moves"));
        Requester requester = Requester.needingAll("API " + Viewer.of(ctx).name());
        Result result = solutions.of(RequestDocument.read(ctx, RequestMemory::parse), requester);
        RiskReport risk = riskCalculations.forFile(result, requester).orElse(null);
        RequestMemory.reserve(new SolverFootprint(result.scenario()).toShow());
        ResultJson.write(result, risk, extras, ctx.contentType(Api.JSON).outputStream());
    }
}
