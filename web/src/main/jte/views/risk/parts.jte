@param fleetplan.web.views.risk.RiskView.Model view
<nav class="pills" aria-label="Risk">
  @for(int i = 0; i < view.parts().size(); i++)
    !{var part = view.parts().get(i);}
    <a id="risk-part-${i}" class="with-script" href="${part.href()}" aria-current="${part.current() ? "page" : null}">${part.label()}</a>
    @template.workspace.go(link = part)
  @endfor
</nav>
${view.body()}
@if(view.usesDefaults())
  <p class="hint">These are Fleetplan's ready-made settings. To have risk figures in the workbook too, change one or
    <button class="link" form="editor" name="action" value="keep-risk">keep them with this scenario</button>.</p>
@endif
