package fleetplan.engine.curves;

import fleetplan.engine.internal.Internal;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What stands behind a fitted curve at each age, its outliers aside. */
@Internal
public final class FitEvidence {
    private static final int ENOUGH_AT_AN_AGE = 3;

    private final List<Observation> ordinary;
    private final NavigableMap<Integer, DoubleSummaryStatistics> byAge;
    private final List<Integer> quotable;

    public FitEvidence(CurveFit fit, List<Observation> observations) {
        ordinary = without(fit.outliers(), observations);
        byAge = ordinary.stream()
                .collect(Collectors.groupingBy(
                        Observation::age, TreeMap::new, Collectors.summarizingDouble(Observation::amount)));
        List<Integer> wellObserved = byAge.keySet().stream()
                .filter(age -> recordsAt(age) >= ENOUGH_AT_AN_AGE)
                .toList();
        boolean holdMost = 2 * wellObserved.stream().mapToLong(this::recordsAt).sum() >= ordinary.size();
        quotable = wellObserved.size() >= 2 && holdMost ? wellObserved : List.copyOf(byAge.keySet());
    }

    static List<Observation> without(List<Observation> outliers, List<Observation> observations) {
        Set<Observation> unwanted = new HashSet<>(outliers);
        return observations.stream().filter(each -> !unwanted.contains(each)).toList();
    }

    public List<Observation> ordinary() {
        return ordinary;
    }

    /** The youngest age with several records, or with any where few ages have several. */
    public int firstAgeToQuote() {
        return quotable.get(0);
    }

    public int lastAgeToQuote() {
        return quotable.get(quotable.size() - 1);
    }

    public long recordsAt(int age) {
        DoubleSummaryStatistics seen = byAge.get(age);
        return seen == null ? 0 : seen.getCount();
    }

    public long recordsOlderThan(int age) {
        return ordinary.stream().filter(each -> each.age() > age).count();
    }

    public OptionalDouble meanAt(int age) {
        DoubleSummaryStatistics seen = byAge.get(age);
        return seen == null ? OptionalDouble.empty() : OptionalDouble.of(seen.getAverage());
    }
}
