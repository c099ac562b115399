package fleetplan.web.pages.accounts;

import fleetplan.persistence.accounts.AccountRefusal;
import fleetplan.persistence.accounts.Accounts;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;

/**
 * The view of a name or password field, marked so that a password manager knows what it is for.
 *
 * @param purpose the field's {@code autocomplete} word
 */
public record Credential(Field field, String purpose) {
    static final String NAME = "name";
    static final String PASSWORD = "password";

    public static Credential name(Form form, String hint) {
        return new Credential(form.field(NAME, "Your name").hint(hint), "username");
    }

    public static Credential password(Form form, String name, String label) {
        return new Credential(form.field(name, label), "current-password");
    }

    public static Credential newPassword(Form form) {
        return new Credential(
                form.field(PASSWORD, "New password").hint("At least " + Accounts.MIN_PASSWORD_LENGTH + " characters."),
                "new-password");
    }

    /** Shows a store's refusal beside the field that it is about. */
    static void refuse(Form form, AccountRefusal refusal) {
        form.refuse(
                refusal.subject() == AccountRefusal.Subject.PASSWORD ? PASSWORD : NAME,
                String.valueOf(refusal.getMessage()));
    }

    public boolean isSecret() {
        return purpose.endsWith("password");
    }

    /** A password is never sent back. */
    public String text() {
        return isSecret() ? "" : field.text();
    }
}
