package fleetplan.web.ui;

import fleetplan.text.Digits;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One choice of a select. */
public record Option(String value, String label) {
    /** The item that a {@linkplain #numbered numbered} option's value stands for; empty for any other text. */
    public static <T> Optional<T> chosenFrom(List<T> items, String value) {
        int index = Digits.parse(value).orElse(0) - 1;
        return index >= 0 && index < items.size() ? Optional.of(items.get(index)) : Optional.empty();
    }

    /** Options whose values count from 1. */
    public static List<Option> numbered(List<String> labels) {
        return IntStream.range(0, labels.size())
                .mapToObj(i -> new Option(Integer.toString(i + 1), labels.get(i)))
                .toList();
    }
}
