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

    /** The price of its largest priced member; 1 where none has a price. */
    double referencePrice() {
        return members.stream()
                .filter(each -> each.price().isPresent())
                .max(Comparator.comparingLong(ClassSummary::units))
                .map(each -> each.price().orElseThrow())
                .orElse(1.0);
    }
}
