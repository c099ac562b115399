@import fleetplan.engine.scenario.Assumed
@import fleetplan.engine.scenario.PastLastAge
@param fleetplan.web.editor.EditorView view
!{var equipment = view.equipment(); String steps = view.words().step() + "s";}
<section class="equipment" aria-label="Equipment">
  @if(view.scenario().classes().size() > 1)
    <div class="field">
      <label for="shownClass">Class to edit</label>
      <select id="shownClass" name="shownClass" form="editor" data-presses="show-class">
        @template.ui.options(options = view.classOptions(), chosen = Integer.toString(view.window().classIndex() + 1))
      </select>
      <button id="show-class" class="without-script" form="editor" name="action" value="show-class">Show</button>
    </div>
  @endif
  @template.ui.form.field(view.className())
  <div class="fields">
    @template.ui.form.field(view.ofClass("price").number().hint(equipment.assumed().contains(Assumed.PRICE) ? "Assumed" : ""))
    @template.ui.form.field(view.ofClass("life").number().placeholder("economic life").hint(equipment.assumed().contains(Assumed.LIFE) ? "Assumed, in " + steps : "In " + steps))
  </div>
  @template.editor.units(view)
  @template.editor.byAge(view)
  <details id="class-growth" open="${view.hasFault(".*\\.growth\\..*")}">
    <summary>Inflation and price changes</summary>
    <div class="fields">
      @template.ui.form.field(view.ofClass("growth.price").number().placeholder("0"))
      @for(var curve : view.curves())
        <div class="for-${curve.key()}">@template.ui.form.field(view.ofClass("growth." + curve.key()).number().placeholder("0"))</div>
      @endfor
    </div>
    <p class="hint">Or, in place of a rate, a multiplier for each ${view.words().step()}, such as 1; 1; 0.8. The last one repeats.</p>
    <div class="fields">
      @template.ui.form.field(view.ofClass("growth.price.multipliers"))
      @for(var curve : view.curves())
        <div class="for-${curve.key()}">@template.ui.form.field(view.ofClass("growth." + curve.key() + ".multipliers"))</div>
      @endfor
    </div>
  </details>
  <details id="class-more" open="${view.hasFault(".*\\.maxAge")}">
    <summary>Age limit and more</summary>
    @template.ui.form.field(view.ofClass("maxAge").number().placeholder("none").hint("A unit this many " + steps + " old must be replaced."))
    @template.ui.form.field(view.ofClass("pastLastAge").select(PastLastAge.class, "A unit must be replaced", "Its figures hold for older units too"))
    @template.ui.form.field(view.ofClass("aliases").lines().hint("One a line."))
  </details>
  <div class="actions">
    <button id="add-class" class="small" form="editor" name="action" value="add-class">Add a class</button>
    @if(view.scenario().classes().size() > 1)
      <button id="remove-class" class="small" form="editor" name="action" value="remove-class">Remove this class</button>
    @endif
  </div>
</section>
