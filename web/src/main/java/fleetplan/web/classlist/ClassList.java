package fleetplan.web.classlist;

import fleetplan.engine.internal.merging.ClassGroup;
import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.internal.merging.MergeSuggestions;
import fleetplan.text.Search;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Pager;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Classes as an address searches, sorts and pages them, with the groups that are suggested among them. */
public final class ClassList {
    public static final String SEARCH = "q";
    public static final String GROUP = "group";

    /** Names a part of the classes that only the list's owner can tell, and gives to {@link #only}. */
    public static final String ONLY = "only";

    public static final String SORT = "sort";
    public static final String PAGE = "page";

    private static final int PAGE_SIZE = 50;
    private static final int MAX_GROUPS = 200;

    private final List<ClassSummary> all;
    private final Address address;
    private final List<ClassGroup> sameKind;
    private final List<ClassGroup> sameWords;
    private final List<ClassSummary> matching;
    private final Map<String, Integer> places = new HashMap<>();

    private ClassList(
            List<ClassSummary> all,
            Address address,
            List<ClassGroup> sameKind,
            List<ClassGroup> sameWords,
            Predicate<ClassSummary> isWanted) {
        this.all = all;
        this.address = address;
        this.sameKind = sameKind;
        this.sameWords = sameWords;
        this.matching = search().stream().filter(isWanted).toList();
        IntStream.range(0, all.size())
                .forEach(place -> places.put(all.get(place).name(), place));
    }

    public static ClassList of(List<ClassSummary> all, Address address) {
        return new ClassList(
                all,
                address,
                MergeSuggestions.sameKind(all).stream().limit(MAX_GROUPS).toList(),
                MergeSuggestions.sameWords(all),
                line -> true);
    }

    /** The same list, in which only classes with these names match. */
    public ClassList only(Set<String> names) {
        return new ClassList(all, address, sameKind, sameWords, line -> names.contains(line.name()));
    }

    public List<ClassSummary> all() {
        return all;
    }

    public List<ClassSummary> matching() {
        return matching;
    }

    public List<ClassSummary> shown() {
        return pager().slice(matching);
    }

    public List<ClassGroup> sameKind() {
        return sameKind;
    }

    public List<ClassGroup> sameWords() {
        return sameWords;
    }

    public Address address() {
        return address;
    }

    /** The address without any search. */
    public Address whole() {
        return address.without(SEARCH).without(GROUP).without(ONLY).without(PAGE);
    }

    public Pager pager() {
        return Pager.of(address, PAGE, "Classes", PAGE_SIZE, matching.size());
    }

    /** The name of the class's tick box. */
    public String box(ClassSummary line) {
        return "pick-" + places.get(line.name());
    }

    /** The name of the group's tick box. */
    public String box(ClassGroup group) {
        return "group-" + places.get(group.members().get(0).name());
    }

    /** The value of aria-sort for a column: "name", "units", "price" or "life". */
    public @Nullable String direction(String column) {
        return !column.equals(sortedBy()) ? null : column.equals("name") ? "ascending" : "descending";
    }

    public String sortHref(String column) {
        return address.without(PAGE).with(SORT, column).href();
    }

    private List<ClassSummary> search() {
        List<ClassSummary> within = sameKind.stream()
                .filter(group -> group.name().equals(address.get(GROUP)))
                .findFirst()
                .map(ClassGroup::members)
                .orElse(all);
        Search search = Search.of(address.get(SEARCH));
        return within.stream()
                .filter(line -> search.finds(line.name()))
                .sorted(order())
                .toList();
    }

    private String sortedBy() {
        return List.of("name", "price", "life").contains(address.get(SORT)) ? address.get(SORT) : "units";
    }

    private Comparator<ClassSummary> order() {
        Comparator<ClassSummary> byName = Comparator.comparing(ClassSummary::name, String.CASE_INSENSITIVE_ORDER);
        return switch (sortedBy()) {
            case "name" -> byName;
            case "price" ->
                Comparator.comparingDouble((ClassSummary line) -> -line.price().orElse(Double.POSITIVE_INFINITY))
                        .thenComparing(byName);
            case "life" ->
                Comparator.comparingInt((ClassSummary line) -> -line.life().orElse(Integer.MAX_VALUE))
                        .thenComparing(byName);
            default ->
                Comparator.comparingLong((ClassSummary line) -> -line.units()).thenComparing(byName);
        };
    }
}
