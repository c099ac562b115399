package fleetplan.persistence.scenarios;

import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Texts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Searches, sorts and pages the scenarios. It never touches a document. */
final class ScenarioListing {
    static final String SELECT =
            "select id, revision, name, headline, units, classes, changed_at, changed_by, archived from scenario";

    private static final int MAX_QUERY_LENGTH = 200;

    /** Fewer matches are fetched by id. With more, reading the sort index in order fills a page sooner. */
    private static final int FEW_MATCHES = 300;

    private ScenarioListing() {}

    static ScenarioPage list(Database database, SearchIndex index, ListQuery query) {
        List<String> words = words(query.search());
        if (words.isEmpty()) {
            return browse(database, query);
        }
        Optional<List<SearchIndex.Entry>> matches =
                database.isEmbedded() ? index.matches(words, query.archived()) : Optional.empty();
        return matches.map(found -> pageOf(found, database, query))
                .orElseGet(() -> database.read(handle -> search(handle, query, words)));
    }

    private static ScenarioPage browse(Database database, ListQuery query) {
        // H2 knows how many rows a table has, but counts any part of them one by one. The archive is the smaller part.
        String archived = "(select count(*) from scenario where archived = true)";
        String count = "select " + (query.archived() ? "" : "(select count(*) from scenario) - ") + archived;
        int total = database.rows(count, row -> row.getInt(1)).get(0);
        String where = " where archived = " + query.archived();
        return page(
                query,
                total,
                orderAndLimit -> database.rows(SELECT + where + orderAndLimit, ScenarioListing::summaryOf));
    }

    private static ScenarioPage pageOf(List<SearchIndex.Entry> matches, Database database, ListQuery query) {
        int page = pageNumber(query, matches.size());
        List<String> ids = first(matches, (long) page * query.pageSize(), SearchIndex.order(query)).stream()
                .skip((long) (page - 1) * query.pageSize())
                .map(SearchIndex.Entry::id)
                .toList();
        List<ScenarioSummary> rows = database.read(handle -> handle.select(SELECT + " where id = any(?)" + order(query))
                .bindArray(0, String.class, ids)
                .map(ScenarioListing::summary)
                .list());
        return new ScenarioPage(rows, matches.size(), page, pages(query, matches.size()));
    }

    /** The first so many in this order, without sorting the rest. */
    private static <T> List<T> first(List<T> all, long count, Comparator<T> order) {
        PriorityQueue<T> lastOnTop = new PriorityQueue<>(order.reversed());
        for (T each : all) {
            if (lastOnTop.size() < count) {
                lastOnTop.add(each);
            } else if (order.compare(each, lastOnTop.element()) < 0) {
                lastOnTop.remove();
                lastOnTop.add(each);
            }
        }
        return lastOnTop.stream().sorted(order).toList();
    }

    private static ScenarioPage search(Handle handle, ListQuery query, List<String> words) {
        List<String> patterns = words.stream()
                .map(word -> "%" + word.replaceAll("[!%_]", "!$0") + "%")
                .toList();
        String matches = " and search_text like ? escape '!'".repeat(patterns.size());
        // No index serves "<>", which forces a table scan. H2 does that much faster than reading through an index.
        List<String> ids = handle.select(
                        "select id from scenario where archived <> " + !query.archived() + matches, patterns.toArray())
                .mapTo(String.class)
                .list();
        if (ids.size() < FEW_MATCHES) {
            return page(
                    query,
                    ids.size(),
                    orderAndLimit -> handle.select(SELECT + " where id = any(?)" + orderAndLimit)
                            .bindArray(0, String.class, ids)
                            .map(ScenarioListing::summary)
                            .list());
        }
        String where = " where archived = " + query.archived() + matches;
        return page(
                query,
                ids.size(),
                orderAndLimit -> handle.select(SELECT + where + orderAndLimit, patterns.toArray())
                        .map(ScenarioListing::summary)
                        .list());
    }

    /** {@code select} is given the end of the statement, which sorts and cuts out the page. */
    private static ScenarioPage page(ListQuery query, int total, Function<String, List<ScenarioSummary>> select) {
        int page = pageNumber(query, total);
        List<ScenarioSummary> rows =
                select.apply(order(query) + " limit " + query.pageSize() + " offset " + (page - 1) * query.pageSize());
        return new ScenarioPage(rows, total, page, pages(query, total));
    }

    private static int pages(ListQuery query, int total) {
        return Math.max(1, (total + query.pageSize() - 1) / query.pageSize());
    }

    private static int pageNumber(ListQuery query, int total) {
        return Math.max(1, Math.min(query.page(), pages(query, total)));
    }

    static ScenarioSummary summary(ResultSet row, StatementContext unused) throws SQLException {
        return summaryOf(row);
    }

    static ScenarioSummary summaryOf(ResultSet row) throws SQLException {
        return new ScenarioSummary(
                row.getString("id"),
                row.getInt("revision"),
                row.getString("name"),
                row.getString("headline"),
                row.getLong("units"),
                row.getInt("classes"),
                Instant.ofEpochMilli(row.getLong("changed_at")),
                row.getString("changed_by"),
                row.getBoolean("archived"));
    }

    private static List<String> words(String search) {
        return Pattern.compile("\\s+")
                .splitAsStream(Texts.folded(search, MAX_QUERY_LENGTH))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }

    // Starts with the archived column so that H2 reads its index in order.
    private static String order(ListQuery query) {
        String usual = query.reversed() ? " desc" : "";
        String opposite = query.reversed() ? "" : " desc";
        String column = switch (query.sort()) {
            case NAME -> "sort_name" + usual;
            case UNITS -> "units" + opposite;
            case CHANGED -> "changed_at" + opposite;
        };
        return " order by archived" + usual + ", " + column + ", id" + usual;
    }
}
