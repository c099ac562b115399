package fleetplan.persistence.format;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.fields.Word;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Generates docs/scenario.schema.json from the descriptions of the fields. */
final class ScenarioSchema implements Kind.Visitor<ObjectNode> {
    private static final JsonMapper MAPPER = JsonMapper.shared();
    private static final int LINE_WIDTH = 120;

    private final ObjectNode definitions = node();

    private ScenarioSchema() {}

    static String text() {
        ScenarioSchema schema = new ScenarioSchema();
        ObjectNode root = node().put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Fleetplan scenario, format " + ScenarioJson.FORMAT)
                .put(
                        "description",
                        "The shape of a scenario. Rules that span fields, such as unique names and curves of one length, are in scenario-format.md.");
        root.setAll(schema.objectOf(ScenarioFields.SHAPE.fields()));
        root.withArrayProperty("required").insert(0, "format");
        root.withObjectProperty("properties").putObject("format").put("const", ScenarioJson.FORMAT);
        root.set("$defs", schema.definitions);
        addRulesCheckedInCode(root);
        return laidOut(root, "", 0) + "\n";
    }

    private static void addRulesCheckedInCode(ObjectNode root) {
        ObjectNode equipment = root.withObject("/$defs/classes");
        equipment.withArrayProperty("required").add("resale");
        equipment.set("oneOf", MAPPER.readTree("""
                [{"required": ["profit"]}, {"anyOf": [{"required": ["cost"]}, {"required": ["revenue"]}]}]"""));
        ObjectNode row = root.withObject("/$defs/fleet");
        row.remove("required");
        row.set("oneOf", MAPPER.readTree("[{\"required\": [\"age\"]}, {\"required\": [\"joinsIn\"]}]"));
        root.withObject("/properties/choice/properties/priorities").put("uniqueItems", true);
    }

    private <O> ObjectNode objectOf(List<Field<O, ?>> fields) {
        ObjectNode object = node().put("type", "object");
        fields.stream()
                .filter(Field::required)
                .forEach(field -> object.withArrayProperty("required").add(field.key()));
        ObjectNode properties = object.put("additionalProperties", false).putObject("properties");
        fields.stream()
                .filter(field -> !field.key().isEmpty())
                .forEach(field -> properties.set(field.key(), of(field)));
        return object;
    }

    private <V> ObjectNode of(Field<?, V> field) {
        ObjectNode schema = node();
        if (!field.help().meaning().isEmpty()) {
            schema.put("description", field.help().meaning());
        }
        schema.setAll(of(field.kind()));
        if (field.kind() instanceof ListOf<?> list && list.item() instanceof Shape) {
            definitions.set(field.key(), schema.replace("items", node().put("$ref", "#/$defs/" + field.key())));
        }
        V usual = field.byDefault();
        if (usual != null && !(field.kind() instanceof Shape || field.kind() instanceof ListOf)) {
            schema.set("default", MAPPER.valueToTree(usual instanceof Enum<?> word ? Word.keyOf(word) : usual));
        }
        return schema;
    }

    private <V> ObjectNode of(Kind<V> kind) {
        return kind.visit(kind.standIn(), this);
    }

    @Override
    public ObjectNode text(Text kind, String value) {
        ObjectNode text = node().put("type", "string");
        if (kind.maxLength() < Integer.MAX_VALUE) {
            text.put("maxLength", kind.maxLength());
        }
        return switch (kind.style()) {
            case NAME -> text.put("pattern", "\\S");
            case MONTH -> text.put("pattern", "^" + Text.MONTH_PATTERN + "$");
            case LINE, LINES -> text;
        };
    }

    @Override
    public ObjectNode whole(Whole kind, int value) {
        return node().put("type", "integer").put("minimum", kind.min()).put("maximum", kind.max());
    }

    @Override
    public ObjectNode decimal(Decimal kind, double value) {
        return node().put("type", "number")
                .put(kind.minAllowed() ? "minimum" : "exclusiveMinimum", kind.min())
                .put("maximum", kind.max());
    }

    @Override
    public ObjectNode flag(boolean value) {
        return node().put("type", "boolean");
    }

    @Override
    public <E extends Enum<E>> ObjectNode word(Word<E> kind, E value) {
        return node().set("enum", MAPPER.valueToTree(kind.keys()));
    }

    @Override
    public <E> ObjectNode list(ListOf<E> kind, List<E> values) {
        ObjectNode list = node().put("type", "array");
        if (kind.min() > 0) {
            list.put("minItems", kind.min());
        }
        if (kind.max() < Integer.MAX_VALUE) {
            list.put("maxItems", kind.max());
        }
        list.set("items", of(kind.item()));
        return kind.orOne() ? oneOf(List.of(of(kind.item()), list)) : list;
    }

    @Override
    public <O> ObjectNode object(Shape<O> shape, O value) {
        if (value instanceof Strategy) {
            return oneOf(Stream.of(StrategyType.values()).map(this::strategy).toList());
        }
        ObjectNode object = objectOf(shape.fields());
        return shape.bareField() == null ? object : oneOf(List.of(of(shape.bareField()), object));
    }

    private ObjectNode strategy(StrategyType type) {
        ObjectNode object = objectOf(type.fields());
        object.withObject("/properties/type").putArray("enum").add(type.key());
        if (type == StrategyType.OLDEST_FIRST) {
            object.withArrayProperty("required").add("budget");
        } else if (type == StrategyType.WITHIN_BUDGET) {
            object.set("anyOf", MAPPER.readTree("[{\"required\": [\"budget\"]}, {\"required\": [\"emissionLimit\"]}]"));
        }
        return object;
    }

    private static ObjectNode oneOf(List<ObjectNode> alternatives) {
        return node().set("oneOf", MAPPER.createArrayNode().addAll(alternatives));
    }

    private static ObjectNode node() {
        return MAPPER.createObjectNode();
    }

    /** On one line where that fits after the {@code taken} columns, and otherwise with a line for each member. */
    private static String laidOut(JsonNode node, String indent, int taken) {
        if (node.isValueNode()) {
            return node.isDouble() ? node.toString().replace(".0E", "e").replaceFirst("\\.0$", "") : node.toString();
        }
        String inner = indent + "  ";
        List<String> members = node instanceof ArrayNode array
                ? array.valueStream()
                        .map(item -> laidOut(item, inner, inner.length()))
                        .toList()
                : node.propertyStream()
                        .map(field -> "\"" + field.getKey() + "\": "
                                + laidOut(
                                        field.getValue(),
                                        inner,
                                        inner.length() + field.getKey().length() + 4))
                        .toList();
        String line = String.join(", ", members);
        String body = line.contains("\n") || taken + line.length() + 3 > LINE_WIDTH
                ? "\n" + inner + String.join(",\n" + inner, members) + "\n" + indent
                : line;
        return node.isArray() ? "[" + body + "]" : "{" + body + "}";
    }
}
