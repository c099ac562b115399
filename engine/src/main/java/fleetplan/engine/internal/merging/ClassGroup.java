package fleetplan.engine.internal.merging;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Classes that look as if they belong together, and the name that they would get. */
public record ClassGroup(String name, List<ClassSummary> members) {
    /** The members under the name of the one with most units. There must be at least one. */
    public static ClassGroup namedAfterLargest(List<ClassSummary> members) {
        return new ClassGroup(
                Collections.max(members, Comparator.comparingLong(ClassSummary::units))
                        .name(),
                members);
    }

    public long units() {
        return members.stream().mapToLong(ClassSummary::units).sum();
    }
}
