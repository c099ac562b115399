package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.kinds.EquipmentKind;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Where a class's figures came from. No plan depends on it.
 *
 * @param kind null where none was recognised
 * @param price the source of an assumed price
 * @param life the source of an assumed life
 * @param follows the curves that were assumed from the price and the life, and have not been edited since
 * @param costs null unless the running cost is as it was learned from a register
 */
@Internal
public record Origin(
        @Nullable EquipmentKind kind,
        @Nullable Source price,
        @Nullable Source life,
        Set<Curve> follows,
        @Nullable LearnedCosts costs) {
    public static final Origin NONE = new Origin(null, null, null, Set.of(), null);

    /** What stood in for a figure that the register did not give. */
    public enum Source {
        /** The register's other classes of the same kind. */
        SAME_KIND,
        KIND_TABLE,
        DEFAULT
    }

    /**
     * What a learned cost curve rests on.
     *
     * @param records how many of the class's units had one
     * @param fleetRecords how many had one in all classes
     * @param ownWeight from 0 to 1: how far the class's own records, rather than the fleet's, set its level
     * @param downtime the share that the curve adds to the recorded costs
     */
    public record LearnedCosts(int records, int fleetRecords, double ownWeight, double downtime) {
        public static final double MAX_DOWNTIME = 10;
    }

    public Origin {
        follows = Collections.unmodifiableSet(new TreeSet<>(follows));
    }

    public Origin withSources(@Nullable Source ofPrice, @Nullable Source ofLife) {
        return new Origin(kind, ofPrice, ofLife, follows, costs);
    }

    public Origin withFollows(Set<Curve> curves) {
        return new Origin(kind, price, life, curves, costs);
    }

    public Origin withCosts(@Nullable LearnedCosts learned) {
        return new Origin(kind, price, life, follows, learned);
    }

    /** Once these curves are the user's own. */
    public Origin afterEditOf(Set<Curve> edited) {
        Set<Curve> untouched = new TreeSet<>(follows);
        untouched.removeAll(edited);
        return new Origin(kind, price, life, untouched, edited.contains(Curve.COST) ? null : costs);
    }
}
