package fleetplan.engine.register;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Medians over things that each stand for some number of units. */
final class Medians {
    private Medians() {}

    static <T> OptionalDouble of(List<T> some, ToDoubleFunction<T> figure, ToLongFunction<T> units) {
        List<T> sorted =
                some.stream().sorted(Comparator.comparingDouble(figure)).toList();
        long total = sorted.stream().mapToLong(units).sum();
        long passed = 0;
        for (int i = 0; i < sorted.size(); i++) {
            passed += units.applyAsLong(sorted.get(i));
            if (2 * passed >= total) {
                T upper = sorted.get(2 * passed == total && i + 1 < sorted.size() ? i + 1 : i);
                BigDecimal sum = BigDecimal.valueOf(figure.applyAsDouble(sorted.get(i)))
                        .add(BigDecimal.valueOf(figure.applyAsDouble(upper)));
                return OptionalDouble.of(sum.doubleValue() / 2);
            }
        }
        return OptionalDouble.empty();
    }
}
