package fleetplan.persistence.accounts;

import fleetplan.persistence.db.Database;
import java.util.List;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;

/** Lists members and changes their role and state. No change may leave the workspace without an administrator. */
public final class Members {
    private final Database database;

    Members(Database database) {
        this.database = database;
    }

    /** By name. */
    public List<Member> list() {
        return database.read(handle -> handle.select("select * from member order by folded_name")
                .map(MemberRows::member)
                .list());
    }

    /** Disabling ends the member's sessions, API tokens and one-time links for good. */
    public Member setDisabled(String id, boolean disabled) {
        return change(id, handle -> {
            handle.execute("update member set disabled = ? where id = ?", disabled, id);
            if (disabled) {
                MemberRows.endSessionsAndLinks(handle, id);
                handle.execute("delete from api_token where member_id = ?", id);
            }
        });
    }

    public Member setAdministrator(String id, boolean administrator) {
        return change(
                id, handle -> handle.execute("update member set administrator = ? where id = ?", administrator, id));
    }

    private Member change(String id, Consumer<Handle> change) {
        return database.writeExclusively(handle -> {
            Member before = MemberRows.withId(handle, id);
            change.accept(handle);
            if (before.administrator() && !MemberRows.hasAdministrator(handle)) {
                throw new AccountRefusal(
                        AccountRefusal.Subject.MEMBER,
                        before.name() + " is the only administrator. Make someone else an administrator first.");
            }
            return MemberRows.withId(handle, id);
        });
    }
}
