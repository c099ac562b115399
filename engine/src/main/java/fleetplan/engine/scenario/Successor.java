package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One option for replacing a class's units.
 *
 * @param age at which it is bought; above 0 for a used unit
 * @param price null for its class's price. It and the switch cost grow as that price does.
 * @param switchCost paid with it, such as for a charger
 * @param until the last period in which it is open; null where it stays open
 * @param maxUse the most yearly use of a position that it is open to
 */
@Internal
public record Successor(
        String className,
        int age,
        @Nullable Double price,
        double switchCost,
        int from,
        @Nullable Integer until,
        @Nullable Double maxUse) {
    /** A new unit of a class, on no further terms. */
    public static Successor of(String className) {
        return new Successor(className, 0, null, 0, 1, null, null);
    }

    public boolean isOpen(int period, double yearlyUse) {
        return period >= from && (until == null || period <= until) && (maxUse == null || yearlyUse <= maxUse);
    }

    public Successor withClassName(String name) {
        return new Successor(name, age, price, switchCost, from, until, maxUse);
    }

    public Successor openIn(int first, @Nullable Integer last) {
        return new Successor(className, age, price, switchCost, first, last, maxUse);
    }

    /** Open in no period that a plan can reach, so that only a pin takes it. */
    public Successor closed() {
        return openIn(Limits.UNIT_AGE, Limits.UNIT_AGE);
    }

    public boolean isClosed() {
        return from == Limits.UNIT_AGE;
    }

    /** The first period in which some position would have no open option. */
    public static OptionalInt firstGap(List<Successor> options) {
        int firstUncovered = 1;
        for (Successor option : options.stream()
                .sorted(Comparator.comparingInt(Successor::from))
                .toList()) {
            if (option.maxUse == null && option.from <= firstUncovered) {
                if (option.until == null) {
                    return OptionalInt.empty();
                }
                firstUncovered = Math.max(firstUncovered, option.until + 1);
            }
        }
        return OptionalInt.of(firstUncovered);
    }

    /**
     * What is left of a class's options once some have gone. Its own new unit is added from the first period that they
     * leave uncovered. Empty where that is the only option, as it is by default.
     */
    public static List<Successor> covering(List<Successor> left, String ownClass) {
        List<Successor> options = new ArrayList<>(left);
        Successor own = of(ownClass);
        firstGap(left).ifPresent(period -> options.add(own.openIn(period, null)));
        return options.equals(List.of(own)) ? List.of() : List.copyOf(options);
    }
}
