package fleetplan.engine.release;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A type or one of its members.
 *
 * @param name such as {@code plan.ClassPlan} or {@code plan.ClassPlan#replacedIn(int)}
 * @param mentions the engine's types in its signature, as class files name them
 */
record Declaration(String name, List<String> mentions) {
    private static final Pattern ENGINE_TYPE = Pattern.compile("fleetplan/engine/[\\w/$]+");
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals(java.lang.Object)", "hashCode()", "toString()");

    static Stream<Declaration> allIn(ClassNode type) {
        String owner = shortName(Type.getObjectType(type.name));
        return Stream.of(
                        Stream.of(of(owner, type.superName, type.interfaces, type.signature)),
                        type.fields.stream().map(field -> of(owner + "#" + field.name, field.desc, field.signature)),
                        type.methods.stream()
                                .filter(method -> (method.access & Opcodes.ACC_SYNTHETIC) == 0)
                                .filter(method -> !OF_EVERY_OBJECT.contains(call(method)))
                                .map(method -> of(
                                        owner + "#" + call(method), method.desc, method.signature, method.exceptions)))
                .flatMap(declarations -> declarations);
    }

    private static Declaration of(String name, Object... signature) {
        String text = Stream.of(signature).map(String::valueOf).collect(joining(" "));
        return new Declaration(
                name,
                ENGINE_TYPE
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .toList());
    }

    private static String call(MethodNode method) {
        return Stream.of(Type.getArgumentTypes(method.desc))
                .map(Declaration::shortName)
                .collect(joining(", ", method.name + "(", ")"));
    }

    private static String shortName(Type type) {
        return type.getClassName().replace("fleetplan.engine.", "");
    }
}
