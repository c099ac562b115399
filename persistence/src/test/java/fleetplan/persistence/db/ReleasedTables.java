package fleetplan.persistence.db;

import java.io.InputStream;
import java.util.Collections;
import org.jdbi.v3.core.Handle;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Makes a database with the tables of release 1.0, on H2 or PostgreSQL. */
public final class ReleasedTables {
    private ReleasedTables() {}

    /** Fills them with the rows of an unzipped backup, as they stand. */
    public static void create(DatabaseLocation location, InputStream backup) {
        JsonNode tables = JsonMapper.shared().readTree(backup).get("tables");
        try (Database released = Databases.open(location, Schema.CURRENT.upTo(1))) {
            released.write(handle -> {
                tables.forEachEntry((table, rows) -> rows.forEach(row -> insert(handle, table, row)));
                return tables;
            });
        }
    }

    private static void insert(Handle handle, String table, JsonNode row) {
        var insert = handle.createUpdate("insert into %s (%s) values (%s)"
                .formatted(
                        table,
                        String.join(", ", row.propertyNames()),
                        String.join(", ", Collections.nCopies(row.size(), "?"))));
        int position = 0;
        for (JsonNode value : row.values()) {
            insert.bind(position++, JsonMapper.shared().treeToValue(value, Object.class));
        }
        insert.execute();
    }
}
