@import fleetplan.persistence.links.ShareLink.State
@import fleetplan.web.ui.Copyable
@param fleetplan.web.pages.sharing.ShareView view
<div class="sheet narrow">
  <p class="back"><a href="${view.scenario().href()}">${view.scenario().label()}</a></p>
  <h1>Share</h1>
  <p>Anyone with a link can read this scenario, download from it and try what-ifs, without an account. They cannot change it or see any other.</p>
  @template.ui.form.faults(view.faults())
  @if(view.local())
    <p class="notice warn" id="local-warning">Links made here open only on this computer, because its address is localhost. To reach colleagues, start Fleetplan with <code>--host 0.0.0.0</code> and open it by this computer's name, or give it a <code>--base-url</code>.</p>
  @endif
  @if(view.leftUnsaved())
    <p class="notice warn" id="left-unsaved">A link shows only what is saved. To share your changes, <a href="${view.scenario().href()}">go back and save them</a> first.</p>
  @endif
  @if(view.made() != null)
    <div class="card fresh" role="status">
      <h2>Your link is ready</h2>
      <p>${view.made().terms()}</p>
      @template.ui.copyable(new Copyable("new-link", "New link", view.made().url(), true))
    </div>
  @endif
  <form class="card" method="post" action="${view.action()}">
    <h2>${view.links().isEmpty() ? "Make a link" : "Make another link"}</h2>
    <div class="choices">
      @for(var choice : view.choices())
        @template.ui.form.field(choice)
      @endfor
    </div>
    @template.ui.form.field(view.label())
    <button class="${view.made() == null ? "primary" : null}">Make the link</button>
  </form>
  @if(!view.links().isEmpty())
    <h2>Links to this scenario</h2>
    <ul class="card entries" id="links">
      @for(var entry : view.links())
        !{var link = entry.link();}
        <li>
          <div>
            <strong>${entry.name()}</strong>
            @if(!entry.isActive())
              <span class="badge">${link.state() == State.REVOKED ? "Revoked" : "Expired"}</span>
            @endif
            <small>${entry.terms()}</small>
            <small>Made @template.ui.time(link.createdAt())${link.createdBy().isEmpty() ? "" : " by " + link.createdBy()}@if(link.terms().expiresAt() != null) · valid until @template.ui.time(link.terms().expiresAt())@endif</small>
          </div>
          @if(entry.isActive())
            <form method="post" action="${entry.revokeHref()}" class="row-actions"><button class="link" aria-label="Revoke ${entry.name()}">Revoke</button></form>
            @template.ui.copyable(new Copyable("link-" + link.id(), entry.name(), entry.url(), true))
          @endif
        </li>
      @endfor
    </ul>
  @endif
</div>
