package fleetplan.persistence.db;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;

/**
 * Migration 2: each document becomes a {@link StoredDocument}. The rows move to a new table, since changing them in
 * place would make H2 write every old document again. One document is in memory at a time.
 */
final class CompressDocuments implements JavaMigration {
    static final int VERSION = 2;

    private static final String KEPT_COLUMNS = "scenario_id, number, name, headline, author, note, saved_at";

    @Override
    public void migrate(Context context) throws SQLException {
        Connection connection = context.getConnection();
        try (Statement statement = connection.createStatement()) {
            statement.execute("""
                    create table compressed_revision (
                        scenario_id     varchar not null references scenario,
                        number          integer not null,
                        name            varchar not null,
                        headline        varchar not null,
                        author          varchar not null,
                        note            varchar not null,
                        saved_at        bigint  not null,
                        document        bytea   not null,
                        document_length integer not null,
                        primary key (scenario_id, number)
                    )""");
            statement.execute("""
                    create table document_part (
                        scenario_id varchar not null,
                        revision    integer not null,
                        part        integer not null,
                        bytes       bytea   not null,
                        primary key (scenario_id, revision, part),
                        foreign key (scenario_id, revision) references compressed_revision
                    )""");
            copyRevisions(connection);
            statement.execute("drop table revision cascade");
            statement.execute("alter table compressed_revision rename to revision");
            statement.execute("alter table share_link add foreign key (scenario_id, revision) references revision");
        }
    }

    private static void copyRevisions(Connection connection) throws SQLException {
        try (Statement select = connection.createStatement();
                PreparedStatement insert = connection.prepareStatement("insert into compressed_revision ("
                        + KEPT_COLUMNS + ", document, document_length) values (?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
            select.setFetchSize(1);
            try (ResultSet old = select.executeQuery("select " + KEPT_COLUMNS + ", document from revision")) {
                int documentColumn = old.findColumn("document");
                while (old.next()) {
                    for (int column = 1; column < documentColumn; column++) {
                        insert.setObject(column, old.getObject(column));
                    }
                    StoredDocument document = StoredDocument.of(old.getString(documentColumn));
                    insert.setBytes(documentColumn, document.firstPart());
                    insert.setInt(documentColumn + 1, document.length());
                    insert.executeUpdate();
                    document.insertLaterParts(connection, old.getString("scenario_id"), old.getInt("number"));
                }
            }
        }
    }

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion(Integer.toString(VERSION));
    }

    @Override
    public String getDescription() {
        return "compress documents";
    }

    @Override
    public @Nullable Integer getChecksum() {
        return null;
    }

    @Override
    public boolean canExecuteInTransaction() {
        return true;
    }
}
