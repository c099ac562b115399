@import fleetplan.engine.scenario.EndValue
@import fleetplan.web.ui.Option
@import java.util.List
@import static fleetplan.web.pages.list.NewTextbookProblem.label
@param fleetplan.web.pages.list.NewTextbookProblem.Model view
!{var form = view.form();}
<form class="sheet narrow" id="textbook" method="post">
  <h1>Textbook problem</h1>
  <p>Keep or replace one unit at the start of each year. Only what you enter here counts.</p>
  @template.ui.form.faults(view.faults())
  <div class="card">
    @template.ui.form.field(form.field("table", label("table")).lines().placeholder("Age, Revenue, Cost, Resale\n0, 900, 100, -\n1, 850, 150, 700\n2, 700, 300, 450").hint("Headings, then a row for each age from 0, or ages across. Profit can stand for revenue and cost, and cost can stand alone. A unit as old as the last row must be replaced."))
    <div class="fields">
      @template.ui.form.field(form.field("price", label("price")).number())
      @template.ui.form.field(form.field("years", label("years")).number())
      @template.ui.form.field(form.field("age", label("age")).number().hint("0 for a new one."))
    </div>
  </div>
  <div class="card">
    <div class="fields">
      @template.ui.form.field(form.field("endValue", label("endValue")).select(List.of(new Option(EndValue.RESALE.name(), "Sold"), new Option(EndValue.NONE.name(), "Worth nothing"))))
      @template.ui.form.field(form.field("discountRate", label("discountRate")).number().placeholder("none"))
    </div>
    @template.ui.form.field(form.field("name", label("name")).placeholder("optional"))
  </div>
  <div class="actions"><button class="primary">Solve</button> <a href="/">Cancel</a></div>
</form>
