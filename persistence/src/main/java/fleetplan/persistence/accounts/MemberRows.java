package fleetplan.persistence.accounts;

import fleetplan.persistence.db.Ids;
import fleetplan.persistence.db.Texts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** The statements on the member table that several stores share. */
final class MemberRows {
    static final String IS_ACTIVE = "not disabled and password_hash is not null";

    private static final int MAX_NAME_LENGTH = 100;

    private MemberRows() {}

    static Member member(ResultSet row, StatementContext unused) throws SQLException {
        return memberAt(row);
    }

    static Member memberAt(ResultSet row) throws SQLException {
        Member.State enabled = row.getString("password_hash") == null ? Member.State.INVITED : Member.State.ACTIVE;
        return new Member(
                row.getString("id"),
                row.getString("name"),
                row.getBoolean("administrator"),
                row.getBoolean("disabled") ? Member.State.DISABLED : enabled);
    }

    /** Names that differ only in case, accents or spacing are one name. */
    static String folded(String name) {
        return Texts.folded(name, 2 * MAX_NAME_LENGTH).strip().replaceAll("\\s+", " ");
    }

    static Optional<Member> named(Handle handle, String name) {
        return handle.select("select * from member where folded_name = ?", folded(name))
                .map(MemberRows::member)
                .findOne();
    }

    static Member withId(Handle handle, String id) {
        return handle.select("select * from member where id = ?", Ids.fit(id))
                .map(MemberRows::member)
                .findOne()
                .orElseThrow(() -> new AccountRefusal(AccountRefusal.Subject.MEMBER, "There is no such member."));
    }

    static boolean hasAdministrator(Handle handle) {
        return handle.select("select id from member where administrator and " + IS_ACTIVE)
                .mapTo(String.class)
                .findFirst()
                .isPresent();
    }

    static Member insert(Handle handle, String name, boolean administrator) {
        if (folded(name).isEmpty() || name.strip().length() > MAX_NAME_LENGTH) {
            throw new AccountRefusal(
                    AccountRefusal.Subject.NAME, "Enter a name of up to " + MAX_NAME_LENGTH + " characters.");
        }
        if (named(handle, name).isPresent()) {
            throw new AccountRefusal(AccountRefusal.Subject.NAME, "Another member already has this name.");
        }
        String id = Ids.next();
        handle.execute(
                "insert into member (id, name, folded_name, administrator, disabled) values (?, ?, ?, ?, false)",
                id,
                Texts.fit(name.strip(), MAX_NAME_LENGTH),
                folded(name),
                administrator);
        return withId(handle, id);
    }

    /** A new password also ends whatever the old one gave access to. */
    static Member setPassword(Handle handle, String id, String hash) {
        handle.execute("update member set password_hash = ? where id = ?", hash, id);
        endSessionsAndLinks(handle, id);
        return withId(handle, id);
    }

    static void endSessionsAndLinks(Handle handle, String id) {
        handle.execute("delete from member_session where member_id = ?", id);
        handle.execute("delete from invitation where member_id = ?", id);
    }
}
