package fleetplan.web.views.bellman;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.BellmanTables;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import org.jspecify.annotations.Nullable;

/** The Bellman table of a chosen strategy and class. */
public final class BellmanView implements ResultView {
    /** The view record. */
    public record Model(
            Pickers pickers,
            String answer,
            String zoneNote,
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
        TableSentences sentences = new TableSentences(request.words(), strategy, table, projection);
        BellmanGrid grid = BellmanGrid.of(request.words(), table, projection, request.address());
        return Templates.of(
                "views/bellman/bellman.jte",
                new Model(
                        pickers,
                        sentences.answer(),
                        sentences.zoneNote(),
                        grid.chosen().map(sentences::story).orElse(null),
                        grid,
                        request.offerCsv(
                                "bellman",
                                () -> BellmanTables.of(
                                        request.words(),
                                        strategy,
                                        table,
                                        projection.cash().equipment()))));
    }
}
