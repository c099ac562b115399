package fleetplan.web.http;

import fleetplan.persistence.accounts.Member;
import io.javalin.http.Context;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking.
 *
 * @param member whether they may see and change the saved scenarios
 * @param account null for a stranger, and where there is no sign-in
 */
public record Viewer(boolean member, @Nullable Member account) {
    private static final Viewer STRANGER = new Viewer(false, null);

    /** The person at the computer where there is no sign-in, who may do everything. */
    public static final Viewer LOCAL = new Viewer(true, null);

    private static final String ATTRIBUTE = Viewer.class.getName();

    public static Viewer signedIn(Member account) {
        return new Viewer(true, account);
    }

    public static Viewer of(Context ctx) {
        return Objects.requireNonNullElse(ctx.attribute(ATTRIBUTE), STRANGER);
    }

    public void attachTo(Context ctx) {
        ctx.attribute(ATTRIBUTE, this);
    }

    /** Recorded as the author of what they save; empty without an account. */
    public String name() {
        return account == null ? "" : account.name();
    }

    public boolean administrator() {
        return account == null ? member : account.administrator();
    }
}
