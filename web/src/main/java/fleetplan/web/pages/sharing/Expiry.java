package fleetplan.web.pages.sharing;

import fleetplan.web.ui.Option;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How long a new link lasts. */
enum Expiry {
    NEVER("Never", 0),
    DAY("After a day", 1),
    WEEK("After a week", 7),
    MONTH("After 30 days", 30),
    QUARTER("After 90 days", 90),
    YEAR("After a year", 365);

    private final String label;
    private final int days;

    Expiry(String label, int days) {
        this.label = label;
        this.days = days;
    }

    static List<Option> options() {
        return Stream.of(values())
                .map(each -> new Option(each.name(), each.label))
                .toList();
    }

    @Nullable
    Instant from(Instant now) {
        return this == NEVER ? null : now.plus(Duration.ofDays(days));
    }
}
