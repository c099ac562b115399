package fleetplan.web.page;

import java.util.List;
import java.util.stream.IntStream;

/** One choice of a select. */
public record Option(String value, String label) {
    /** Options whose values count from 1. */
    public static List<Option> numbered(List<String> labels) {
        return IntStream.range(0, labels.size())
                .mapToObj(i -> new Option(Integer.toString(i + 1), labels.get(i)))
                .toList();
    }
}
