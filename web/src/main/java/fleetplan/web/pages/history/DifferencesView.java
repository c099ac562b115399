package fleetplan.web.pages.history;

import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.workspace.WayBack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The view of two revisions side by side.
 *
 * @param sides each one's label and name, linked to its page
 * @param assumptions null where they are the same
 * @param unitChanges the download of what the assumptions only sum up; null where no unit changed
 */
public record DifferencesView(
        Link history,
        WayBack back,
        List<Link> sides,
        Pickers pickers,
        String answer,
        boolean likeForLike,
        @Nullable TableView assumptions,
        Pager pager,
        @Nullable Link unitChanges,
        List<ChartView> charts,
        TableView totals) {}
