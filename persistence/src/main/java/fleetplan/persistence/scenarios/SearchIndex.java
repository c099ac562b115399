package fleetplan.persistence.scenarios;

import fleetplan.persistence.db.ChangeLog;
import fleetplan.persistence.db.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * What a search reads of each scenario, in memory, since H2 decodes every row for each search. It is filled by the first
 * search, and is only for the embedded database, whose scenarios no other process changes.
 */
final class SearchIndex {
    private static final String SELECT = "select id, search_text, sort_name, units, changed_at, archived from scenario";

    private final Database database;
    private final long maxBytes;
    private final LongConsumer onResize;
    private final Map<String, Integer> places = new HashMap<>();

    /** Replaced and never changed, so that searches read it without the lock. */
    private List<Entry> entries = List.of();

    private long bytes;
    private long mark = ChangeLog.UNREAD;

    record Entry(String id, String text, String sortName, long units, long changedAt, boolean archived) {
        /** The record, its three strings and its place in the map. */
        private static final int OVERHEAD = 240;

        private static Entry of(ResultSet row, StatementContext unused) throws SQLException {
            return new Entry(
                    row.getString(1),
                    row.getString(2),
                    row.getString(3),
                    row.getLong(4),
                    row.getLong(5),
                    row.getBoolean(6));
        }

        private long bytes() {
            int bytesEach = text.chars().allMatch(character -> character <= 0xFF) ? 1 : 2;
            return OVERHEAD + (long) id.length() + (long) bytesEach * (text.length() + sortName.length());
        }

        private boolean hasAll(List<String> words) {
            for (String word : words) {
                if (!text.contains(word)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** @param onResize is told the bytes that the index takes, whenever that changes */
    SearchIndex(Database database, long maxBytes, LongConsumer onResize) {
        this.database = database;
        this.maxBytes = maxBytes;
        this.onResize = onResize;
    }

    /** In no order. Absent once the index has outgrown its room, and the database must search. */
    Optional<List<Entry>> matches(List<String> words, boolean archived) {
        return current().map(all -> {
            List<Entry> matches = new ArrayList<>();
            for (Entry entry : all) {
                if (entry.archived == archived && entry.hasAll(words)) {
                    matches.add(entry);
                }
            }
            return matches;
        });
    }

    /** The order that {@link ScenarioListing} asks of the database. */
    static Comparator<Entry> order(ListQuery query) {
        Comparator<Entry> byColumn = switch (query.sort()) {
            case NAME -> (one, other) -> one.sortName.compareTo(other.sortName);
            case UNITS -> (one, other) -> Long.compare(other.units, one.units);
            case CHANGED -> (one, other) -> Long.compare(other.changedAt, one.changedAt);
        };
        Comparator<Entry> usual = byColumn.thenComparing(Entry::id);
        return query.reversed() ? usual.reversed() : usual;
    }

    private synchronized Optional<List<Entry>> current() {
        ChangeLog.Changes changes = database.changedScenarios().since(mark);
        if (changes.mark() != mark && bytes <= maxBytes) {
            Set<String> ids = changes.ids();
            try {
                entries = ids == null
                        ? database.readLazily(this::all)
                        : database.read(handle -> withChanged(handle, ids));
                mark = changes.mark();
            } catch (RuntimeException | Error failure) {
                mark = ChangeLog.UNREAD;
                throw failure;
            }
            if (bytes > maxBytes) {
                entries = List.of();
                places.clear();
            }
            onResize.accept(bytes > maxBytes ? 0 : bytes);
        }
        return bytes > maxBytes ? Optional.empty() : Optional.of(entries);
    }

    private List<Entry> all(Handle handle) {
        entries = List.of();
        places.clear();
        bytes = 0;
        return handle.select(SELECT).map(Entry::of).withIterator(this::with);
    }

    private List<Entry> withChanged(Handle handle, Set<String> ids) {
        return handle.select(SELECT + " where id = any(?)")
                .bindArray(0, String.class, ids)
                .map(Entry::of)
                .withIterator(this::with);
    }

    private List<Entry> with(Iterator<Entry> rows) {
        List<Entry> next = new ArrayList<>(entries);
        while (bytes <= maxBytes && rows.hasNext()) {
            Entry entry = rows.next();
            Integer place = places.putIfAbsent(entry.id, next.size());
            if (place == null) {
                next.add(entry);
            } else {
                bytes -= next.set(place, entry).bytes();
            }
            bytes += entry.bytes();
        }
        return next;
    }
}
