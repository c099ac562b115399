@import fleetplan.web.pages.accounts.Credential
@param fleetplan.web.pages.accounts.JoinPage.Model view
<form class="sheet slim" method="post">
  <h1>${view.heading()}</h1>
  @template.ui.form.faults(view.faults())
  <div class="card">
    @if(view.member() == null)
      <p>This is the first account. It can invite everyone else.</p>
      @template.pages.accounts.credential(Credential.name(view.form(), "You sign in with it, and colleagues see it beside what you save."))
    @else
      <div class="field">
        <label for="name">You sign in as</label>
        <input id="name" name="name" value="${view.member().name()}" autocomplete="username" readonly>
      </div>
    @endif
    @template.pages.accounts.credential(Credential.newPassword(view.form()))
    <button class="primary">Set password and sign in</button>
  </div>
</form>
