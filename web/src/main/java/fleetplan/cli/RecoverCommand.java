package fleetplan.cli;

import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.accounts.Invitation;
import fleetplan.persistence.accounts.Invitations;
import fleetplan.persistence.accounts.Member;
import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Databases;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "recover",
        description =
                "Prints a one-time link on which a locked-out administrator sets a new password. The server may be running.")
final class RecoverCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "The member, who is enabled and made an administrator. Default: the only administrator.")
    private String name = "";

    @Mixin
    private AddressOptions address = new AddressOptions();

    @Mixin
    private DatabaseOptions where = new DatabaseOptions();

    @Override
    public void run() {
        int port = address.port();
        try (Database database = Databases.join(where.location())) {
            System.out.println(address.linkTo(invitation(Accounts.in(database)), port));
            System.err.println("The link works once, within " + Invitations.LIFETIME.toDays() + " days.");
        }
    }

    private Invitation invitation(Accounts accounts) {
        List<String> administrators = accounts.members().list().stream()
                .filter(member -> member.administrator() && member.state() == Member.State.ACTIVE)
                .map(Member::name)
                .toList();
        String wanted = name.isEmpty() && administrators.size() == 1 ? administrators.get(0) : name;
        return accounts.invitations()
                .recover(wanted)
                .or(accounts.invitations()::forFirstAdministrator)
                .orElseThrow(() -> new BadInputException(
                        (name.isEmpty() ? "Name the member to recover." : "No member is named \"" + name + "\".")
                                + " Administrators: " + String.join(", ", administrators) + "."));
    }
}
