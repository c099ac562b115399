@import fleetplan.library.Headline
@import fleetplan.persistence.scenarios.ListQuery.Sort
@import fleetplan.web.http.ScenarioPages
@import fleetplan.text.Figures
@param fleetplan.web.pages.list.ListView view
<div id="scenario-rows" data-address="${view.address().href()}">
  @if(view.found().total() == 0)
    <p class="card empty" role="status">
      @if(!view.query().search().isBlank())
        No scenario matches “${view.query().search()}”.
      @elseif(view.query().archived())
        Nothing is archived.
      @else
        There are no scenarios yet. <a href="/new">Make one</a> from your units' ages, a price and a life, or <a href="/import">import a register</a>.
      @endif
    </p>
  @else
    <table class="list" id="scenarios" aria-label="Scenarios">
      <thead>
      <tr>
        <th scope="col" class="text" aria-sort="${view.direction(Sort.NAME)}"><a href="${view.sortHref(Sort.NAME)}">Name</a></th>
        <th scope="col" aria-sort="${view.direction(Sort.UNITS)}"><a href="${view.sortHref(Sort.UNITS)}">Fleet size</a></th>
        <th scope="col" class="text" aria-sort="${view.direction(Sort.CHANGED)}"><a href="${view.sortHref(Sort.CHANGED)}">Last change</a></th>
        <th scope="col"><span class="unseen">Actions</span></th>
      </tr>
      </thead>
      <tbody>
      @for(var scenario : view.found().scenarios())
        <tr>
          <th scope="row"><a href="${ScenarioPages.pathOf(scenario.id())}">${scenario.name()}</a><small>${Headline.shown(scenario.headline())}</small></th>
          <td>${Figures.count(scenario.units(), "unit", "units")}<small>${Figures.count(scenario.classes(), "class", "classes")}</small></td>
          <td class="text">@template.ui.time(scenario.changedAt())<small>${scenario.changedBy()}</small></td>
          <td>
            <form method="post" class="row-actions">
              <button class="link" formaction="${view.actionHref(scenario, "duplicate")}" aria-label="Duplicate ${scenario.name()}">Duplicate</button>
              <a href="${ScenarioPages.pathOf(scenario.id())}/rename" aria-label="Rename ${scenario.name()}">Rename</a>
              !{String verb = scenario.archived() ? "Restore" : "Archive";}
              <button class="link" formaction="${view.actionHref(scenario, scenario.archived() ? "unarchive" : "archive")}" aria-label="${verb} ${scenario.name()}">${verb}</button>
            </form>
          </td>
        </tr>
      @endfor
      </tbody>
    </table>
    @template.ui.pager(view.pager())
  @endif
</div>
