@param fleetplan.web.views.units.UnitView.Model view
!{var unit = view.unit();}
<div class="toolbar">
  <a id="back-to-units" href="${view.list().href()}">← ${view.list().label()}</a>
  @template.ui.pickers(view.pickers())
</div>
@if(unit != null)
  <h2 class="unit-name">${unit.name()} <small>${unit.about()}</small></h2>
@endif
<p class="answer">${view.answer()}</p>
@template.ui.findings(view.findings())
@if(unit != null)
  <section class="card" aria-labelledby="pin-heading">
    <h2 id="pin-heading">Set its date yourself</h2>
    @template.views.units.pins(unit.pins())
  </section>
  @if(unit.changes() != null)
    @template.ui.table(unit.changes())
  @endif
  <section class="card" aria-labelledby="facts-heading">
    <h2 id="facts-heading">Its facts at the start of the plan</h2>
    <div class="unit-fields">
      @for(var field : unit.facts())
        @template.ui.form.field(field)
      @endfor
    </div>
    <button id="edit-unit" form="editor" name="action" value="edit-unit:${unit.pins().row()}">Apply</button>
  </section>
@endif
