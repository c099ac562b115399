@param fleetplan.web.views.classes.ClassesView.Model view
<p class="answer">${view.answer()}</p>
<p class="hint">A merged class takes the price, life and curves of one member: the one that already has the new name, or else one with your own figures, or else the largest. The other names are remembered for your next import.</p>
@template.classlist.browser(view.browser())
