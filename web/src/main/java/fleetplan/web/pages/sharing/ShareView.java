package fleetplan.web.pages.sharing;

import fleetplan.persistence.links.ShareLink;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The view of a scenario's share links.
 *
 * @param scenario leads back to the view that the reader came from
 * @param local whether the links would open only on this computer
 * @param leftUnsaved whether the reader came from a page with unsaved changes
 * @param made the link that was just made, if any
 */
public record ShareView(
        Link scenario,
        String action,
        List<Field> choices,
        Field label,
        FaultSummary faults,
        boolean local,
        boolean leftUnsaved,
        @Nullable Entry made,
        List<Entry> links) {
    /** A link, with its whole address and a sentence on what it opens. */
    public record Entry(ShareLink link, String url, String terms, String revokeHref) {
        public String name() {
            return link.terms().label().isEmpty()
                    ? "Link without a label"
                    : link.terms().label();
        }

        public boolean isActive() {
            return link.state() == ShareLink.State.ACTIVE;
        }
    }
}
