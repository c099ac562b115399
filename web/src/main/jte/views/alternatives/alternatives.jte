@import fleetplan.web.classlist.Ticks
@param fleetplan.web.views.alternatives.AlternativesView.Model view
!{var adding = view.adding();}
@template.ui.pickers(view.pickers())
<p class="answer">${view.answer()}</p>
@for(int i = 0; i < view.cards().size(); i++)
  !{var card = view.cards().get(i);}
  <section class="card alternative">
    <div class="block-head">
      <h2>${card.title()}</h2>
      <button id="remove-choice-${i}" class="small" form="editor" name="action" value="${card.remove()}" aria-label="Remove ${card.title()}">Remove</button>
    </div>
    @template.ui.findings(card.findings())
    @for(int j = 0; j < card.offers().size(); j++)
      @template.ui.proposal(view = card.offers().get(j), id = "rule-takes-" + i + "-" + j)
    @endfor
    <p class="hint">${card.terms()}</p>
  </section>
@endfor
@if(view.emissions() != null)
  <p>@template.workspace.link(link = view.emissions(), id = "to-emissions")</p>
@endif
@if(view.levelCosts() != null)
  @template.ui.table(view.levelCosts())
  <p class="hint">Level costs are at today's prices, with each unit kept for as long as is cheapest unless its row says otherwise. Where an alternative pays is worked out
    for a unit that is due, and also counts inflation, the cost of switching and any price on carbon, but no budget or limit on emissions.</p>
@endif
@if(view.switches() != null)
  @template.ui.table(view.switches())
@endif
<%-- Its id changes with the choices, so that it folds away once one is added. --%>
<details class="card adding" id="add-alternative-${view.cards().size()}" open="${adding.isOpen()}">
  <summary>${adding.title()}</summary>
  <input type="hidden" form="editor" name="${Ticks.FIELD}" value="${adding.ticks()}">
  @if(!adding.note().isEmpty())
    <p class="hint">${adding.note()}</p>
  @endif
  <nav class="pills" aria-label="Kind of alternative">
    @for(int i = 0; i < adding.kinds().size(); i++)
      !{var kind = adding.kinds().get(i);}
      <a id="alternative-kind-${i}" class="with-script" href="${kind.href()}" aria-current="${kind.current() ? "page" : null}">${kind.label()}</a>
      @template.workspace.go(link = kind)
    @endfor
  </nav>
  @template.views.alternatives.panel(adding.panel())
</details>
@if(view.overhaul() != null)
  <details class="card adding" id="add-overhaul" open="${view.overhaul().hasFault()}">
    <summary>Allow an overhaul</summary>
    @template.views.alternatives.panel(view.overhaul())
  </details>
@endif
@if(view.classes() != null)
  @template.ui.table(view.classes())
  @template.workspace.pager(view.pager())
@endif
