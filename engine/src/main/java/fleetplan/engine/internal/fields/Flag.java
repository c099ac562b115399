package fleetplan.engine.internal.fields;

import org.jspecify.annotations.Nullable;

/** Yes or no. */
public record Flag() implements Kind<Boolean> {
    @Override
    public Boolean standIn() {
        return false;
    }

    @Override
    public <R> R visit(Boolean value, Visitor<R> visitor) {
        return visitor.flag(value);
    }

    @Override
    public @Nullable Boolean read(Reader reader) {
        return reader.flag();
    }
}
