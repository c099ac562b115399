package fleetplan.web.workspace;

import fleetplan.engine.scenario.Scenario;
import fleetplan.web.editor.Editing;
import fleetplan.web.editor.EditorView;
import fleetplan.web.editor.StartChange;
import fleetplan.web.ui.form.Form;
import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario's page shows after a request.
 *
 * @param editing the last valid scenario, which the results are for
 * @param revision the saved revision that it started from
 * @param form what was posted, with its faults
 * @param asTyped the editor with what was typed in it, where it is not to be drawn from {@code editing}
 * @param newDocument what an editor that is not redrawn must carry from now on, where that has changed
 * @param agesAt the month in which the ages were counted, where that is known
 * @param notice a sentence about what just happened, or empty
 */
record PageState(
        Opened opened,
        Editing editing,
        int revision,
        Form form,
        Redraw redraw,
        @Nullable EditorView asTyped,
        @Nullable Scenario newDocument,
        @Nullable YearMonth agesAt,
        ViewEntries entries,
        String notice) {
    /** How much of an open page must change. The editor is left alone where it can be, since someone is typing. */
    enum Redraw {
        /** A view's own fields were refused, and they lie among the results. */
        FAULTS,
        RESULTS,
        /** The results and the figures by age, which have followed a new price or life. */
        CURVES,
        ALL
    }

    /** The same page once its scenario is saved, or replaced by a newer revision. */
    PageState at(Opened latest, @Nullable YearMonth newAgesAt, String newNotice) {
        return new PageState(
                latest,
                editing.with(latest.saved()),
                latest.revision(),
                Form.empty(),
                Redraw.ALL,
                null,
                null,
                newAgesAt,
                entries,
                newNotice);
    }

    Scenario scenario() {
        return editing.scenario();
    }

    boolean isUnsaved() {
        return !scenario().equals(opened.saved());
    }

    /** Whether the results leave out an entry that is wrong. */
    boolean isStale() {
        return !form.isValid() && redraw != Redraw.FAULTS;
    }

    Optional<StartChange> startChange() {
        return StartChange.of(scenario(), agesAt);
    }
}
