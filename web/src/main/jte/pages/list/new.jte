@import fleetplan.engine.scenario.Step
@import static fleetplan.web.pages.list.NewScenario.label
@param fleetplan.web.pages.list.NewScenario.Model view
!{var form = view.form();}
<form class="sheet narrow" method="post">
  <h1>New scenario</h1>
  <p>Start with one kind of equipment. Fleetplan assumes typical running costs and resale values for its price and life. You can put in your own figures and add more classes afterwards. If your equipment is listed in a spreadsheet, <a href="/import">import that</a> instead.</p>
  <p>Studying or teaching? <a href="/new/textbook">Solve a textbook problem</a>, with nothing assumed.</p>
  @template.ui.form.faults(view.faults())
  <div class="card">
    @template.ui.form.field(form.field("class", label("class")).hint("Such as Van, Forklift or Laptop."))
    <div class="fields">
      @template.ui.form.field(form.field("price", label("price")).number())
      @template.ui.form.field(form.field("life", label("life")).number())
    </div>
    @template.ui.form.field(form.field("ages", label("ages")).lines().hint("One number a unit, such as 2, 2, 5, 7. A column pasted from a spreadsheet works too."))
  </div>
  <div class="card">
    <div class="fields">
      @template.ui.form.field(form.field("years", label("years")).number())
      @template.ui.form.field(form.field("step", label("step")).select(Step.class, "Year", "Quarter", "Month"))
      @template.ui.form.field(form.field("start", label("start")))
      @template.ui.form.field(form.field("currency", label("currency")).placeholder("such as $ or EUR"))
    </div>
    @template.ui.form.field(form.field("name", label("name")).placeholder("optional"))
  </div>
  <div class="actions"><button class="primary">Make the plan</button> <a href="/">Cancel</a></div>
</form>
