@import fleetplan.library.Headline
@import fleetplan.text.Figures
@param fleetplan.web.pages.history.HistoryView view
!{var scenario = view.scenario();}
<div class="sheet narrow">
  <p class="back"><a href="${view.back().href()}">${scenario.name()}</a></p>
  <h1>History</h1>
  <p>This scenario has ${Figures.count(scenario.revision(), "revision", "revisions")}. Each save adds one and none is ever lost: restoring one saves it again as the latest.</p>
  @if(view.back().hasUnsaved())
    <p class="notice warn" id="left-unsaved">Your unsaved changes are in none of these revisions, and restoring one leaves them behind. <a href="${view.back().href()}">Go back to your changes</a></p>
  @endif
  <ul class="card entries" id="revisions">
    @for(var revision : view.revisions())
      <li>
        <div>
          <strong>Revision ${revision.number()}</strong>
          @if(revision.number() == scenario.revision())
            <span class="badge good">Latest</span>
          @endif
          @if(!revision.note().isEmpty())
            <div>${revision.note()}</div>
          @endif
          <small>@template.ui.time(revision.savedAt())${revision.author().isEmpty() ? "" : " by " + revision.author()}</small>
          <small>${Headline.shown(revision.headline())}</small>
        </div>
        <form method="post" action="${view.restoreHref(revision)}" class="row-actions">
          <a href="${view.viewHref(revision)}" aria-label="View revision ${revision.number()}">View</a>
          @if(revision.number() > 1)
            <a href="${view.changesHref(revision)}" aria-label="What changed in revision ${revision.number()}">What changed</a>
          @endif
          @if(revision.number() < scenario.revision())
            <button class="link" aria-label="Restore revision ${revision.number()}">Restore</button>
          @endif
        </form>
      </li>
    @endfor
  </ul>
  @template.ui.pager(view.pager())
  <div class="card" id="others">
    <h2>Compare with another scenario</h2>
    <form class="search field" role="search" method="get" action="#others">
      @template.ui.hidden(view.kept())
      <input type="search" name="q" value="${view.search()}" aria-label="Search scenarios" placeholder="Search names, notes and classes">
      <button>Search</button>
    </form>
    @if(view.others().isEmpty())
      <p>${view.search().isBlank() ? "There is no other scenario yet." : "No other scenario matches."}</p>
    @else
      <ul class="findings">
        @for(var other : view.others())
          <li><a href="${other.href()}">${other.label()}</a></li>
        @endfor
      </ul>
    @endif
  </div>
</div>
