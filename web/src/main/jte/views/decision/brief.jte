@import fleetplan.web.ui.TableView
@param fleetplan.web.views.decision.BriefView.Model view
!{var scenario = view.words().scenario();}
<div class="toolbar">
  <a href="${view.decisionHref()}">Back to choosing</a>
  <button id="print" type="button" class="primary with-script" data-print>Print or save as PDF</button>
</div>
<article id="brief" aria-labelledby="brief-title">
  <div id="brief-summary" class="leaf">
    <div class="brief-head">
      <h2 id="brief-title">${scenario.name()}</h2>
      <p>Decision brief for ${view.words().steps(scenario.periods())} · Revision ${view.opened().revision()}, @template.ui.time(view.opened().savedAt())
        @if(view.unsaved())· <strong>with changes that are not saved</strong>@endif
      </p>
    </div>
    @if(!view.warning().isEmpty())
      <p class="notice warn">${view.warning()}</p>
    @endif
    @template.views.decision.summary(view.summary())
  </div>
  <div class="leaf">
    <h2 class="leaf-title">The figures behind it</h2>
    @if(!view.fullNote().isEmpty())
      <blockquote class="notes">${view.fullNote()}</blockquote>
    @endif
    @for(var table : view.evidence())
      @template.ui.table(new TableView(table))
    @endfor
    @template.ui.findings(view.remarks())
    <h2 class="leaf-title">Assumptions</h2>
    @template.ui.findings(view.assumptions())
    @template.ui.table(new TableView(view.classes()))
    @if(view.choices() != null)
      @template.ui.table(new TableView(view.choices()))
    @endif
    <div class="by-age">
      @for(var table : view.byAge())
        @template.ui.table(new TableView(table))
      @endfor
    </div>
    @if(view.byAge().isEmpty())
      <p class="hint">The figures by age are in the scenario's workbook.</p>
    @endif
    @if(!scenario.notes().isBlank())
      <p class="hint notes">${scenario.notes()}</p>
    @endif
  </div>
</article>
