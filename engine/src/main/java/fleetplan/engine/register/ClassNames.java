package fleetplan.engine.register;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells when two spellings name one class. */
public final class ClassNames {
    /** A gap between digits stays, since "Class 1 2" is not "Class 12". */
    private static final Pattern SPACING = Pattern.compile("(?U)(?<!\\d)\\s++|\\s++(?!\\d)");

    private ClassNames() {}

    /** Equal for names that differ only in letter case or spacing. */
    public static String key(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
        return SPACING.matcher(composed).replaceAll("").toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** The names other than the class's own, each under its first spelling. */
    static List<String> aliases(String className, Stream<String> names) {
        Set<String> seen = new HashSet<>(Set.of(key(className)));
        return names.filter(name -> seen.add(key(name))).toList();
    }
}
