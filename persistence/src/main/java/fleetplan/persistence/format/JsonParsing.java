package fleetplan.persistence.format;

import fleetplan.engine.scenario.InvalidScenarioException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/** Parses text into {@link Json}, or says where and why it cannot. */
final class JsonParsing {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int MAX_DEPTH = 32;

    /** Ages and counts, which most of a large document's numbers are, share these. */
    private static final List<Json> SMALL_NUMBERS =
            IntStream.range(0, 1_000).<Json>mapToObj(Json.Numeric::new).toList();

    /** Jackson's hints on its own settings and sources, which mean nothing to the author of the file. */
    private static final Pattern HINTS = Pattern.compile(
            "(: enable `| \\(not recognized as one| \\(for \\w+ starting at| \\(consider enabling|, from `| ?\\[Source).*",
            Pattern.DOTALL);

    private final JsonParser parser;
    private int values;

    /** The rows of a list mostly have the same names, and then share them. */
    private List<String> lastNames = List.of();

    private JsonParsing(JsonParser parser) {
        this.parser = parser;
    }

    static Json parse(String text) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), JsonText.withoutMark(text))) {
            return new JsonParsing(parser).document();
        }
    }

    private Json document() {
        try {
            if (parser.nextToken() == null) {
                throw new UnreadableJsonException(1, 1, "it is empty.");
            }
            Json root = value(1);
            if (parser.nextToken() != null) {
                throw unreadable(parser.currentTokenLocation(), "there is more after the end of the document.");
            }
            return root;
        } catch (UnexpectedEndOfInputException e) {
            throw unreadable(parser.currentLocation(), "it ends before the document is complete.");
        } catch (JacksonException e) {
            throw unreadable(
                    Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()),
                    HINTS.matcher(e.getOriginalMessage()).replaceFirst(""));
        }
    }

    private Json value(int depth) {
        if (depth > MAX_DEPTH) {
            throw unreadable(parser.currentTokenLocation(), "it is nested more than " + MAX_DEPTH + " deep.");
        }
        if (++values > ScenarioJson.MAX_VALUES) {
            throw new InvalidScenarioException("", "The document has more values than the limit of 4,000,000.");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> members(depth);
            case START_ARRAY -> items(depth);
            case VALUE_STRING -> new Json.Text(parser.getString());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser.getDoubleValue());
            case VALUE_TRUE -> Json.Literal.TRUE;
            case VALUE_FALSE -> Json.Literal.FALSE;
            default -> Json.Literal.NULL;
        };
    }

    private static Json number(double value) {
        boolean isSmall = Double.compare(value, 0) >= 0 && value < SMALL_NUMBERS.size() && value == Math.rint(value);
        return isSmall ? SMALL_NUMBERS.get((int) value) : new Json.Numeric(value);
    }

    private Json members(int depth) {
        List<String> names = new ArrayList<>();
        List<Json> members = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            names.add(parser.currentName());
            parser.nextToken();
            members.add(value(depth + 1));
        }
        lastNames = names.equals(lastNames) ? lastNames : List.copyOf(names);
        return new Json.Members(lastNames, List.copyOf(members));
    }

    private Json items(int depth) {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new Json.Items(List.copyOf(items));
    }

    private static UnreadableJsonException unreadable(TokenStreamLocation at, String cause) {
        return new UnreadableJsonException(Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()), cause);
    }
}
