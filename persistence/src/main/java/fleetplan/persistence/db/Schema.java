package fleetplan.persistence.db;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * The tables of a release: its migrations, and the number of the last. Knowing that number lets an ordinary start skip
 * Flyway, which takes longer to load than the rest of the server.
 */
record Schema(int version, List<String> locations) {
    static final Schema CURRENT = new Schema(2, List.of("classpath:db/migration"));

    /** What a backup holds, each table after those that it refers to. */
    static final List<String> BACKED_UP_TABLES = List.of("scenario", "revision", "share_link", "member", "api_token");

    /** A backup has these rows as part of each revision's document. */
    static final String DOCUMENT_PARTS = "document_part";

    /** What a backup leaves out and a restore clears. */
    static final List<String> TRANSIENT_TABLES = List.of("invitation", "member_session", "sign_in_attempt");

    /** The last migration that was applied; 0 in an empty database. */
    static int versionOf(Connection connection) throws SQLException {
        if (!tablesOf(connection).contains("flyway_schema_history")) {
            return 0;
        }
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "select max(cast(version as integer)) from flyway_schema_history where success")) {
            return row.next() ? row.getInt(1) : 0;
        }
    }

    static Set<String> tablesOf(Connection connection) throws SQLException {
        Set<String> names = new HashSet<>();
        try (ResultSet tables =
                connection.getMetaData().getTables(null, connection.getSchema(), null, new String[] {"TABLE"})) {
            while (tables.next()) {
                names.add(tables.getString("TABLE_NAME"));
            }
        }
        return names;
    }

    /** Gives the database's version, which this release must know. */
    int refuseNewer(Connection connection) throws SQLException {
        int found = versionOf(connection);
        if (found > version) {
            throw new StorageException(
                    "The database is from a newer release of Fleetplan (schema %d; this one knows %d) and was left untouched. Run the newer release."
                            .formatted(found, version));
        }
        return found;
    }

    /**
     * The oldest version whose backups hold the same. A backup has documents as text, so compressing them changed none.
     */
    static int backupVersion(int version) {
        return version == CompressDocuments.VERSION ? 1 : version;
    }

    /** The tables into which a backup of this version is read. */
    Schema forBackup(int backupVersion) {
        return upTo(Math.max(CompressDocuments.VERSION, backupVersion));
    }

    Schema upTo(int earlierVersion) {
        return new Schema(earlierVersion, locations);
    }

    /** All or nothing. The database must be closed. Its connections are its own, since it may outlast any time-out. */
    void migrate(DatabaseLocation location) {
        String url = location.postgresUrl();
        if (url == null) {
            new FileRewrite(location.dataDirectory(), step -> {}).run(this::migrate);
        } else {
            PGSimpleDataSource source = new PGSimpleDataSource();
            source.setUrl(url);
            migrate(source);
        }
    }

    void migrate(DataSource source) {
        try {
            Flyway.configure()
                    .dataSource(source)
                    .locations(locations.toArray(String[]::new))
                    .javaMigrations(new CompressDocuments())
                    .target(String.valueOf(version))
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw StorageException.because("The database could not be brought up to date", e);
        }
    }
}
