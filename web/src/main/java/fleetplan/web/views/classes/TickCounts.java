package fleetplan.web.views.classes;

import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.text.Figures;
import fleetplan.web.classlist.ClassList;
import fleetplan.web.classlist.Ticks;
import java.util.List;

/** How many classes are ticked, and where they are in a list. */
public record TickCounts(ClassList list, Ticks ticks) {
    public long ticked() {
        return tickedAmong(list.all());
    }

    /** Those that the search leaves out. */
    public long tickedOutside() {
        return ticked() - tickedAmong(list.matching());
    }

    public long tickedOnOtherPages() {
        return tickedAmong(list.matching()) - tickedAmong(list.shown());
    }

    public boolean allTicked() {
        return !list.matching().isEmpty()
                && tickedAmong(list.matching()) == list.matching().size();
    }

    public String summary() {
        long elsewhere = ticked() - tickedAmong(list.shown());
        return ticked() == 0
                ? ""
                : Figures.count(ticked()) + " ticked"
                        + (elsewhere == 0 ? "" : ", " + Figures.count(elsewhere) + " not shown here");
    }

    private long tickedAmong(List<ClassSummary> some) {
        return some.stream().filter(line -> ticks.has(line.name())).count();
    }
}
