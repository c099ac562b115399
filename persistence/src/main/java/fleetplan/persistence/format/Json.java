package fleetplan.persistence.format;

import java.util.List;
import java.util.Locale;

/** A parsed value. Unlike Jackson's tree it keeps repeated fields, and is small enough for the largest document. */
sealed interface Json {
    /** What the value is, to end the sentence "Must be a list, but is ...". */
    String kind();

    record Members(List<String> names, List<Json> values) implements Json {
        @Override
        public String kind() {
            return "an object";
        }
    }

    record Items(List<Json> values) implements Json {
        @Override
        public String kind() {
            return "a list";
        }
    }

    record Text(String value) implements Json {
        @Override
        public String kind() {
            return "the text \"" + shortened(value) + "\"";
        }
    }

    record Numeric(double value) implements Json {
        @Override
        public String kind() {
            return "the number " + (value == (long) value ? String.valueOf((long) value) : String.valueOf(value));
        }
    }

    enum Literal implements Json {
        TRUE,
        FALSE,
        NULL;

        @Override
        public String kind() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Keeps a message that quotes the input readable. */
    static String shortened(String text) {
        int maxLength = 60;
        return text.length() <= maxLength ? text : text.substring(0, maxLength) + "…";
    }
}
