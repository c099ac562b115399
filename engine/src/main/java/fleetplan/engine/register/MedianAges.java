package fleetplan.engine.register;

import fleetplan.engine.internal.Internal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The age that stands in for an unknown one: the median of the unit's class, or of the fleet where the class has none. */
@Internal
public final class MedianAges {
    private final Map<String, Integer> byClass = new HashMap<>();
    private final int ofFleet;

    /** @param dated the records whose age is known */
    public MedianAges(List<UnitRecord> dated) {
        Grouping.NONE.classes(dated).forEach(each -> byClass.put(ClassNames.key(each.name()), median(each.records())));
        this.ofFleet = median(dated);
    }

    public boolean knows(String className) {
        return byClass.containsKey(ClassNames.key(className));
    }

    public UnitRecord givenTo(UnitRecord undated) {
        int age = byClass.getOrDefault(ClassNames.key(undated.className()), ofFleet);
        return undated.withAssumedAge(age);
    }

    private static int median(List<UnitRecord> records) {
        return (int) Math.round(RegisterClass.median(records, UnitRecord::age).orElse(0));
    }
}
