@import fleetplan.web.ui.TableView
@param fleetplan.web.views.plan.Appendices view
@param String notes
!{var assumptions = view.assumptions();}
@if(view.units() != null)
  <div class="leaf">
    <h2 class="leaf-title">Appendix: the units</h2>
    @template.ui.table(new TableView(view.units()))
  </div>
@endif
@if(assumptions != null)
  <div class="leaf">
    <h2 class="leaf-title">Appendix: the assumptions</h2>
    @if(!assumptions.note().isEmpty())
      <blockquote class="notes">${assumptions.note()}</blockquote>
    @endif
    @template.ui.findings(assumptions.general())
    @for(var table : assumptions.tables())
      @template.ui.table(new TableView(table))
    @endfor
    <div class="by-age">
      @for(var table : assumptions.byAge())
        @template.ui.table(new TableView(table))
      @endfor
    </div>
    @if(assumptions.byAge().isEmpty())
      <p class="hint">The figures by age are in the scenario's workbook.</p>
    @endif
    @if(!notes.isBlank())
      <p class="hint notes">${notes}</p>
    @endif
  </div>
@endif
