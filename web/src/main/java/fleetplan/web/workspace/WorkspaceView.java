package fleetplan.web.workspace;

import fleetplan.web.editor.EditorView;
import fleetplan.web.editor.StartChange;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.form.FaultSummary;
import gg.jte.Content;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The view of a scenario's page.
 *
 * @param address what the browser's address bar should show
 * @param wayBack the address with what is typed in the views' own fields, to come back to from another page
 * @param savedAddress the same view without unsaved changes, for sending to others
 * @param editor null where an open page keeps the editor that it has
 * @param newDocument the document for an editor that is kept, where a view's fields have changed it
 * @param newCurves the figures by age for an editor that is kept, where they have followed its price or life
 * @param agesAt the month in which the ages were counted, or empty
 * @param results null where an open page keeps the results that it has
 * @param fragment whether it replaces parts of an open page
 */
public record WorkspaceView(
        String title,
        String name,
        Opened opened,
        boolean unsaved,
        boolean stale,
        String notice,
        String address,
        String wayBack,
        String savedAddress,
        List<Link> tabs,
        List<Link> viewsOfTab,
        List<Link> downloads,
        FaultSummary faults,
        @Nullable Editor editor,
        @Nullable String newDocument,
        @Nullable EditorView newCurves,
        String agesAt,
        @Nullable StartChange startChange,
        String revisionNote,
        @Nullable Results results,
        boolean fragment) {

    /** The editor's fields, and the document that they are applied to. */
    public record Editor(EditorView fields, String document, int revision, boolean unsaved) {}

    /** A view with the warnings that hold for every view, and what it is still waiting for. */
    public record Results(
            Content view,
            List<Content> notices,
            List<WarningView> warnings,
            @Nullable WorkNotice work,
            Map<String, String> hiddenFields) {}

    /** The value of {@code hx-swap-oob}, or null to leave it out. */
    public @Nullable String outOfBand() {
        return fragment ? "true" : null;
    }
}
