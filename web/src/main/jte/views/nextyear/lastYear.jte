@param fleetplan.web.views.nextyear.LastYearPanel view
@param String importHref
@param fleetplan.web.ui.Link plan
<p class="answer">${view.answer()}</p>
@template.ui.findings(view.findings())
<div class="actions" id="year-links">
  @template.workspace.link(link = plan, id = "new-plan", style = "button primary")
  @if(view.awaitsRegister() && !importHref.isEmpty())
    <a id="import-newer" class="button" href="${importHref}">Import a newer register</a>
  @endif
  <a href="${view.plan().href()}" data-leaves>${view.plan().label()}</a>
</div>
@if(view.summary() != null)
  @template.ui.table(view.summary())
  @for(var list : view.lists())
    <details id="${list.table().table().id()}-fold" class="fold">
      <summary>${list.heading()}</summary>
      @template.ui.table(list.table())
      @if(!list.note().isEmpty())<p class="hint">${list.note()}</p>@endif
    </details>
  @endfor
  <p class="hint">A register does not say which unit replaced which. One that has gone is paired with a young newcomer of its class and department.</p>
@endif
