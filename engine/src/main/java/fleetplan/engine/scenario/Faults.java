package fleetplan.engine.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects faults, with the checks that several kinds of field share. */
final class Faults {
    /** Keeps the refusal of a huge, wholly wrong input quick and readable. */
    private static final int MOST_LISTED = 1_000;

    private final List<Fault> found = new ArrayList<>();

    void add(String field, String message, Object... arguments) {
        if (found.size() < MOST_LISTED) {
            found.add(new Fault(field, String.format(Locale.ROOT, message, arguments)));
        }
    }

    void name(String field, String name) {
        if (name.isBlank()) {
            add(field, "Enter a name.");
        }
    }

    /** Checks that a list has between 1 and {@code limit} entries, each under a name of its own. */
    void names(String field, String noun, List<String> names, int limit) {
        if (names.isEmpty()) {
            add(field, "Add at least one %s.", noun);
        } else if (names.size() > limit) {
            add(field, "There are %,d %s; the limit is %,d.", names.size(), field, limit);
        }
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String at = field + "[" + i + "].name";
            name(at, names.get(i));
            if (!names.get(i).isBlank() && !seen.add(names.get(i))) {
                add(at, "Another %s is already named \"%s\".", noun, names.get(i));
            }
        }
    }

    void between(String field, int value, int least, int limit) {
        if (value < least) {
            add(field, "Must be %,d or more, but is %,d.", least, value);
        } else if (value > limit) {
            add(field, "Is %,d; the limit is %,d.", value, limit);
        }
    }

    /** Checks an age at which something happens, which the curves must reach. */
    void ageOnCurves(String field, @Nullable Integer age, String className, int lastAge) {
        if (age != null && age < 1) {
            add(field, "Must be 1 or more, but is %,d.", age);
        } else if (age != null && age > lastAge) {
            add(
                    field,
                    "The curves of \"%s\" end at age %d. Extend the curves to age %d, or use a lower age.",
                    className,
                    lastAge,
                    age);
        }
    }

    void amount(String field, double value) {
        if (!(Math.abs(value) <= Limits.AMOUNT)) {
            add(field, "Must be a finite amount within the limit of 1e15.");
        }
    }

    void positive(String field, double value) {
        amount(field, value);
        if (value <= 0) {
            add(field, "Must be above 0.");
        }
    }

    void rate(String field, double value) {
        amount(field, value);
        if (value <= -1) {
            add(field, "A rate must be above -100%%.");
        }
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidScenarioException(found);
        }
    }
}
