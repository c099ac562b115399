package fleetplan.engine.internal.fields;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text of at most so many characters. */
public record Text(Style style, int maxLength) implements Kind<String> {
    public static final Text NAME = new Text(Style.NAME, Integer.MAX_VALUE);
    public static final Text LINE = new Text(Style.LINE, Integer.MAX_VALUE);
    public static final Text LINES = new Text(Style.LINES, Integer.MAX_VALUE);
    public static final Text MONTH = new Text(Style.MONTH, Integer.MAX_VALUE);
    public static final String MONTH_PATTERN = "[0-9]{4}-(0[1-9]|1[0-2])";
    private static final int CHARACTERS_A_NUMBER = 16;

    /** A name is a line that is not blank. */
    public enum Style {
        NAME,
        LINE,
        LINES,
        MONTH
    }

    @Override
    public String standIn() {
        return style == Style.MONTH ? "2000-01" : "";
    }

    @Override
    public boolean needsNoCheck(String value) {
        return style != Style.NAME && value.length() <= maxLength;
    }

    @Override
    public void check(String value, Place at) {
        if (style == Style.NAME && value.isBlank()) {
            at.fault("Enter a name.");
        } else if (value.length() > maxLength) {
            at.fault("Has %,d characters; the limit is %,d.", value.length(), maxLength);
        }
    }

    @Override
    public long size(String value) {
        return 2L + value.length() / CHARACTERS_A_NUMBER;
    }

    @Override
    public long sizeOfAll(List<String> values) {
        return values.stream().mapToLong(this::size).sum();
    }

    @Override
    public <R> R visit(String value, Visitor<R> visitor) {
        return visitor.text(this, value);
    }

    @Override
    public @Nullable String read(Reader reader) {
        return reader.text(this);
    }
}
