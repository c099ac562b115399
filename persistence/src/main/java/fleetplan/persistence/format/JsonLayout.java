package fleetplan.persistence.format;

import java.util.BitSet;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.util.MinimalPrettyPrinter;

/** Lays JSON out for people: a line a field, but a list of numbers, or a deep object such as a fleet row, on one line. */
final class JsonLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private final int deepestSpreadObject;

    /** By depth, whether the open object or list is spread over lines. */
    private final BitSet spread = new BitSet();

    private int depth;

    JsonLayout(int deepestSpreadObject) {
        this.deepestSpreadObject = deepestSpreadObject;
    }

    @Override
    public void writeStartObject(JsonGenerator out) {
        open(out, '{');
        spread.set(depth, depth <= deepestSpreadObject);
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) {
        if (spread.get(depth)) {
            newLine(out);
        }
    }

    @Override
    public void writeObjectNameValueSeparator(JsonGenerator out) {
        out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) {
        out.writeRaw(spread.get(depth) ? "," : ", ");
        beforeObjectEntries(out);
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) {
        close(out, '}', entries);
    }

    @Override
    public void writeStartArray(JsonGenerator out) {
        open(out, '[');
        spread.clear(depth);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) {
        out.writeRaw(spread.get(depth) ? "," : ", ");
    }

    @Override
    public void writeEndArray(JsonGenerator out, int values) {
        close(out, ']', values);
    }

    private void open(JsonGenerator out, char bracket) {
        if (out.streamWriteContext().getParent().inArray()) {
            spread.set(depth);
            newLine(out);
        }
        out.writeRaw(bracket);
        depth++;
    }

    private void close(JsonGenerator out, char bracket, int entries) {
        if (spread.get(depth--) && entries > 0) {
            newLine(out);
        }
        out.writeRaw(depth == 0 ? bracket + "\n" : String.valueOf(bracket));
    }

    private void newLine(JsonGenerator out) {
        out.writeRaw("\n" + "  ".repeat(depth));
    }
}
