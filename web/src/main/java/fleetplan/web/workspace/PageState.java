package fleetplan.web.workspace;

import fleetplan.engine.scenario.Scenario;
import fleetplan.web.editor.Editing;
import fleetplan.web.ui.form.Form;

/**
 * What a scenario's page shows after a request.
 *
 * @param editing the last valid scenario, which the results are for
 * @param revision the saved revision that it started from
 * @param form what was posted, with its faults
 * @param notice a sentence about what just happened, or empty
 */
record PageState(Opened opened, Editing editing, int revision, Form form, Redraw redraw, String notice) {
    /** How much of an open page must change. The editor is left alone where it can be, since someone is typing. */
    enum Redraw {
        /** A view's own fields were refused, and they lie among the results. */
        FAULTS,
        RESULTS,
        ALL
    }

    static PageState of(Opened opened, Editing editing, int revision, String notice) {
        return new PageState(opened, editing, revision, Form.empty(), Redraw.ALL, notice);
    }

    Scenario scenario() {
        return editing.scenario();
    }

    boolean isUnsaved() {
        return !scenario().equals(opened.saved());
    }
}
