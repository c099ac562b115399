package fleetplan.web.views.bellman;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.UnitsByClass;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.BellmanTables;
import fleetplan.reports.ChoiceTerms;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The Bellman table of a chosen strategy and class. */
public final class BellmanView implements ResultView {
    /** The view record. */
    public record Model(
            Pickers pickers,
            String answer,
            String zoneNote,
            boolean countsCarbon,
            @Nullable CellStory chosen,
            BellmanGrid grid,
            String csvHref) {}

    @Override
    public String slug() {
        return "bellman";
    }

    @Override
    public String title() {
        return "Bellman table";
    }

    @Override
    public Content render(ViewRequest request) {
        Strategy.Tabular strategy = request.focus().strategy().asTabular().orElse(null);
        if (strategy == null) {
            return MovesPanel.render(request, request.focus().strategy());
        }
        Pickers pickers = request.pickers(
                request.focus().strategyPicker(), request.focus().classPicker(false));
        int classIndex = request.focus().classIndex().orElse(0);
        BellmanTable table = request.result().table(strategy, classIndex);
        ClassProjection projection =
                request.focus().outcome().orElseThrow().projection().classes().get(classIndex);
        EquipmentClass equipment = projection.cash().equipment();
        IntFunction<AgeCounts> fleetIn = fleetOf(request, projection);
        TableSentences sentences = new TableSentences(request.words(), strategy, table, projection);
        BellmanGrid grid = BellmanGrid.of(request.words(), table, equipment, fleetIn, request.address());
        return Templates.of(
                "views/bellman/bellman.jte",
                new Model(
                        pickers,
                        sentences.answer(),
                        sentences.zoneNote(),
                        !strategy.carbonPrice().isEmpty(),
                        grid.chosen().map(sentences::story).orElse(null),
                        grid,
                        request.offerCsv(
                                "bellman", () -> BellmanTables.of(request.words(), strategy, table, equipment))));
    }

    /** The units that the table describes: an overhauled unit, or one of another class, has a table of its own. */
    private static IntFunction<AgeCounts> fleetOf(ViewRequest request, ClassProjection projection) {
        if (!ChoiceTerms.anyIn(request.scenario())) {
            return projection::fleet;
        }
        UnitsByClass units =
                UnitsByClass.of(request.focus().outcome().orElseThrow().projection());
        return period -> units.neverOverhauled(projection.cash().equipment().name(), period);
    }
}
