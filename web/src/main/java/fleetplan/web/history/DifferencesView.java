package fleetplan.web.history;

import fleetplan.web.page.ChartView;
import fleetplan.web.page.Link;
import fleetplan.web.page.Pager;
import fleetplan.web.page.Pickers;
import fleetplan.web.page.TableView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The view of two revisions side by side.
 *
 * @param sides each one's label and name, linked to its page
 * @param assumptions null where they are the same
 */
public record DifferencesView(
        Link back,
        List<Link> sides,
        Pickers pickers,
        String answer,
        boolean likeForLike,
        @Nullable TableView assumptions,
        Pager pager,
        List<ChartView> charts,
        TableView totals) {}
