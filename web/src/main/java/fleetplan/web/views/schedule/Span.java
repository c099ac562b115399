package fleetplan.web.views.schedule;

import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Wording;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A run of periods, both ends included. In an address it reads {@code 3} or {@code 13-24}. */
record Span(int first, int last) {
    private static final String PARAMETER = "when";

    /** The span that an address names, or all periods. */
    static Span chosen(Address address, Scenario scenario) {
        return choices(scenario).stream()
                .filter(span -> span.key().equals(address.get(PARAMETER)))
                .findFirst()
                .orElse(all(scenario));
    }

    static Span all(Scenario scenario) {
        return new Span(1, scenario.periods());
    }

    boolean contains(int period) {
        return period >= first && period <= last;
    }

    Address in(Address address) {
        return address.with(PARAMETER, key());
    }

    Pickers.Picker picker(Wording words) {
        List<Option> options = choices(words.scenario()).stream()
                .map(span -> new Option(
                        span.key(),
                        span.equals(all(words.scenario())) ? "All " + words.step() + "s" : span.label(words)))
                .toList();
        return new Pickers.Picker(PARAMETER, "When", options, key());
    }

    String label(Wording words) {
        return words.period(first) + (first == last ? "" : " to " + words.inSentence(last));
    }

    /** Such as "in 2027" or "from year 1 to year 6". */
    String inSentence(Wording words) {
        return first == last
                ? "in " + words.inSentence(first)
                : "from " + words.inSentence(first) + " to " + words.inSentence(last);
    }

    private String key() {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }

    /** All periods, then each twelve months, since purchases are approved by the year, then each period. */
    private static List<Span> choices(Scenario scenario) {
        int periods = scenario.periods();
        Set<Span> choices = new LinkedHashSet<>(List.of(all(scenario)));
        for (int length : new int[] {scenario.step().perYear(), 1}) {
            for (int first = 1; first <= periods; first += length) {
                choices.add(new Span(first, Math.min(periods, first + length - 1)));
            }
        }
        return List.copyOf(choices);
    }
}
