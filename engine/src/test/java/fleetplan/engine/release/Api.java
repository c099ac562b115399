package fleetplan.engine.release;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import fleetplan.engine.internal.Internal;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;

/** The engine's classes as another program sees them: without code, and without what is private or internal. */
final class Api {
    static final String INTERNAL_PACKAGES = "fleetplan/engine/internal/";

    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final SortedMap<String, ClassNode> types = new TreeMap<>();

    private Api(Map<String, ClassNode> all) {
        all.values().stream().filter(type -> isOffered(type, all)).forEach(type -> add(type, all));
    }

    /** Reads a jar or a folder of classes. */
    static Api of(Path classes) throws IOException {
        if (!Files.isDirectory(classes)) {
            try (FileSystem jar = FileSystems.newFileSystem(classes)) {
                return of(jar.getPath("/"));
            }
        }
        Map<String, ClassNode> all = new TreeMap<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
                all.put(type.name, type);
            }
        }
        return new Api(all);
    }

    Collection<ClassNode> types() {
        return types.values();
    }

    boolean has(String typeName) {
        return types.containsKey(typeName);
    }

    Stream<Declaration> declarations() {
        return types().stream().flatMap(Declaration::allIn);
    }

    void writeJar(Path jar) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ClassNode type : types()) {
                ClassWriter bytes = new ClassWriter(0);
                type.accept(bytes);
                ZipEntry entry = new ZipEntry(type.name + ".class");
                entry.setTimeLocal(FIXED_TIME);
                out.putNextEntry(entry);
                out.write(bytes.toByteArray());
            }
        }
    }

    static boolean isSealed(ClassNode type) {
        return type.permittedSubclasses != null;
    }

    /** A package-private supertype comes along, since its public members are inherited. */
    private void add(ClassNode type, Map<String, ClassNode> all) {
        if (types.putIfAbsent(type.name, type) != null) {
            return;
        }
        if (isSealed(type)) {
            // No other program implements it, so a new abstract method breaks none.
            type.methods.forEach(method -> method.access &= ~ACC_ABSTRACT);
        }
        type.fields.removeIf(field -> !isVisible(field.access) || isMarked(field.visibleAnnotations));
        // An abstract method binds those who implement the type, however it is marked.
        type.methods.removeIf(method -> (method.access & ACC_ABSTRACT) == 0
                && (!isVisible(method.access) || isMarked(method.visibleAnnotations)));
        Stream.concat(Stream.of(type.superName), type.interfaces.stream())
                .map(all::get)
                .filter(parent -> parent != null && !isInternal(parent, all))
                .forEach(parent -> add(parent, all));
    }

    private static boolean isOffered(ClassNode type, Map<String, ClassNode> all) {
        return !isInternal(type, all) && withOuterTypes(type, all).allMatch(each -> isVisible(each.access));
    }

    private static boolean isInternal(ClassNode type, Map<String, ClassNode> all) {
        return type.name.startsWith(INTERNAL_PACKAGES)
                || withOuterTypes(type, all).anyMatch(each -> isMarked(each.visibleAnnotations));
    }

    private static Stream<ClassNode> withOuterTypes(ClassNode type, Map<String, ClassNode> all) {
        Stream<InnerClassNode> nesting =
                type.innerClasses.stream().filter(inner -> inner.name.equals(type.name) && inner.outerName != null);
        return Stream.concat(Stream.of(type), nesting.flatMap(inner -> withOuterTypes(all.get(inner.outerName), all)));
    }

    private static boolean isVisible(int access) {
        return (access & (ACC_PUBLIC | ACC_PROTECTED)) != 0;
    }

    private static boolean isMarked(List<AnnotationNode> annotations) {
        return annotations != null
                && annotations.stream().anyMatch(each -> each.desc.equals(Type.getDescriptor(Internal.class)));
    }
}
