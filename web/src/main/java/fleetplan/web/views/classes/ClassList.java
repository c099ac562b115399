package fleetplan.web.views.classes;

import fleetplan.web.http.Address;
import fleetplan.web.ui.Pager;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Classes as an address searches, sorts and pages them, with the groups that are suggested among them. */
public final class ClassList {
    public static final String SEARCH = "q";
    public static final String GROUP = "group";
    static final String SORT = "sort";
    public static final String PAGE = "page";

    private static final int PAGE_SIZE = 50;
    private static final int MOST_GROUPS = 200;

    private final List<ClassLine> all;
    private final Address address;
    private final List<Group> sameKind;
    private final List<Group> sameWords;
    private final List<ClassLine> matching;
    private final Map<String, Integer> places = new HashMap<>();

    public ClassList(List<ClassLine> all, Address address) {
        this.all = all;
        this.address = address;
        this.sameKind = Suggestions.sameKind(all).stream().limit(MOST_GROUPS).toList();
        this.sameWords = Suggestions.sameWords(all);
        List<ClassLine> within = sameKind.stream()
                .filter(group -> group.name().equals(address.get(GROUP)))
                .findFirst()
                .map(Group::members)
                .orElse(all);
        List<String> terms =
                List.of(address.get(SEARCH).toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
        this.matching = within.stream()
                .filter(line -> matches(line, terms))
                .sorted(order())
                .toList();
        IntStream.range(0, all.size())
                .forEach(place -> places.put(all.get(place).name(), place));
    }

    public List<ClassLine> all() {
        return all;
    }

    public List<ClassLine> matching() {
        return matching;
    }

    public List<ClassLine> shown() {
        return pager().slice(matching);
    }

    public List<Group> sameKind() {
        return sameKind;
    }

    public List<Group> sameWords() {
        return sameWords;
    }

    public Address address() {
        return address;
    }

    /** The address without any search. */
    public Address whole() {
        return address.without(SEARCH).without(GROUP).without(PAGE);
    }

    public Pager pager() {
        return Pager.of(address, PAGE, "Classes", PAGE_SIZE, matching.size());
    }

    /** The name of the class's tick box. */
    public String box(ClassLine line) {
        return "pick-" + places.get(line.name());
    }

    /** The name of the group's tick box. */
    public String box(Group group) {
        return "group-" + places.get(group.members().get(0).name());
    }

    /** The value of aria-sort for a column: "name", "units" or "price". */
    public @Nullable String direction(String column) {
        return !column.equals(sortedBy()) ? null : column.equals("name") ? "ascending" : "descending";
    }

    public String sortHref(String column) {
        return address.without(PAGE).with(SORT, column).href();
    }

    private String sortedBy() {
        return List.of("name", "price").contains(address.get(SORT)) ? address.get(SORT) : "units";
    }

    private Comparator<ClassLine> order() {
        Comparator<ClassLine> byName = Comparator.comparing(ClassLine::name, String.CASE_INSENSITIVE_ORDER);
        return switch (sortedBy()) {
            case "name" -> byName;
            case "price" ->
                Comparator.comparingDouble((ClassLine line) -> -line.price().orElse(Double.POSITIVE_INFINITY))
                        .thenComparing(byName);
            default ->
                Comparator.comparingLong((ClassLine line) -> -line.units()).thenComparing(byName);
        };
    }

    /** Every term must be in the name, and none that starts with a minus. */
    private static boolean matches(ClassLine line, List<String> terms) {
        String name = line.name().toLowerCase(Locale.ROOT);
        return terms.stream()
                .allMatch(term -> (term.length() > 1 && term.startsWith("-"))
                        ? !name.contains(term.substring(1))
                        : name.contains(term));
    }
}
