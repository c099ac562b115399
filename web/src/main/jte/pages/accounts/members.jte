@import fleetplan.persistence.accounts.Member.State
@import fleetplan.web.ui.Copyable
@param fleetplan.web.pages.accounts.MembersPage.Model view
<div class="sheet narrow">
  <h1>Members</h1>
  <p>Members see and change every scenario. To show one scenario to someone else, use its Share button.</p>
  @template.ui.form.faults(view.faults())
  @if(view.issued() != null)
    <div class="card fresh" role="status">
      <h2>Send this link to ${view.issued().name()}</h2>
      <p>They choose their password there. It works once, within ${view.issued().days()} days, and will not be shown again.</p>
      @if(view.issued().local())
        <p class="notice warn">This link opens only on this computer. Start Fleetplan with <code>--host</code> or <code>--base-url</code> to let others in.</p>
      @endif
      @template.ui.copyable(new Copyable("invitation", "One-time link", view.issued().url(), true))
    </div>
  @endif
  <ul class="card entries" id="members">
    @for(var member : view.members())
      <li>
        <div>
          <strong>${member.name()}</strong>
          @if(member.state() != State.ACTIVE)
            <span class="badge ${member.state() == State.INVITED ? "warn" : "bad"}">${member.state() == State.INVITED ? "Invited" : "Disabled"}</span>
          @endif
          <small>${member.administrator() ? "Administrator" : "Member"}${member.name().equals(view.you()) ? " (you)" : ""}</small>
        </div>
        <form method="post" class="row-actions">
          @if(member.state() == State.DISABLED)
            <button class="link" formaction="${view.action(member, "enable")}" aria-label="Enable ${member.name()}">Enable</button>
          @elseif(!member.name().equals(view.you()))
            !{String renew = member.state() == State.INVITED ? "New link" : "Reset password";}
            !{String role = member.administrator() ? "Make member" : "Make administrator";}
            <button class="link" formaction="${view.action(member, "link")}" aria-label="${renew}: ${member.name()}">${renew}</button>
            <button class="link" formaction="${view.action(member, member.administrator() ? "demote" : "promote")}" aria-label="${role}: ${member.name()}">${role}</button>
            <button class="link" formaction="${view.action(member, "disable")}" aria-label="Disable ${member.name()}">Disable</button>
          @endif
        </form>
      </li>
    @endfor
  </ul>
  <form class="card" method="post" action="/members">
    <h2>Invite someone</h2>
    @template.ui.form.field(view.form().field("name", "Their name").hint("They sign in with it. You get a link to send them; Fleetplan sends no mail."))
    @template.ui.form.field(view.form().field("administrator", "Also an administrator, who manages members and backups").checkbox())
    <button class="primary">Make an invitation</button>
  </form>
</div>
