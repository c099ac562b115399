package fleetplan.web.views.classes;

import fleetplan.text.Figures;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Classes that look as if they belong together, and the name that they would get. */
public record Group(String name, List<ClassLine> members) {
    public long units() {
        return members.stream().mapToLong(ClassLine::units).sum();
    }

    /** Such as "18,000 to 240,000", which shows whether one price can stand for them all. */
    public String prices() {
        double[] prices = members.stream()
                .flatMapToDouble(each -> each.price().stream())
                .sorted()
                .toArray();
        if (prices.length == 0) {
            return "";
        }
        return Stream.of(prices[0], prices[prices.length - 1])
                .map(price -> Figures.fixed(price, Figures.decimalsFor(DoubleStream.of(prices))))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    /** The price of its largest priced member; 1 where none has a price. */
    double usualPrice() {
        return members.stream()
                .filter(each -> each.price().isPresent())
                .max(Comparator.comparingLong(ClassLine::units))
                .map(each -> each.price().orElseThrow())
                .orElse(1.0);
    }

    /** The largest members. */
    public String examples() {
        return Figures.names(members.stream()
                .sorted(Comparator.comparingLong(ClassLine::units).reversed())
                .map(ClassLine::name)
                .toList());
    }
}
