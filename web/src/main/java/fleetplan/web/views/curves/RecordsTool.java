package fleetplan.web.views.curves;

import fleetplan.files.records.Grid;
import fleetplan.text.Wording;

/** A way to turn a file or a paste into curves. */
interface RecordsTool {
    String slug();

    /** The page's heading. */
    String title();

    /** What to give it. */
    String introduction();

    /** A few rows that show the shape it expects. */
    String example();

    /** Throws {@link InvalidScenarioException} where the records, as they are being read, make no curves. */
    Proposal propose(Grid grid, Choices choices, Wording words, int classIndex);
}
