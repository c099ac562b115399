package fleetplan.web.ui;

import fleetplan.text.Figures;
import fleetplan.web.http.Address;
import java.util.List;

/** One page, counted from 1, of a long run of items, and the view of the links to its neighbours. */
public record Pager(Address address, String parameter, String noun, int page, int size, int total) {
    /** The page that an address names, or the first. */
    public static Pager of(Address address, String parameter, String noun, int size, int total) {
        return new Pager(
                address,
                parameter,
                noun,
                address.number(parameter, 1, Math.max(1, (total + size - 1) / size), 1),
                size,
                total);
    }

    /** The index, from 0, of the first item shown. */
    public int from() {
        return (page - 1) * size;
    }

    /** The index after the last item shown. */
    public int to() {
        return Math.min(total, page * size);
    }

    public <T> List<T> slice(List<T> all) {
        return all.subList(from(), to());
    }

    public String summary() {
        return noun + " " + Figures.count(from() + 1L) + "–" + Figures.count(to()) + " of " + Figures.count(total);
    }

    public String href(int otherPage) {
        return address.with(parameter, otherPage).href();
    }
}
