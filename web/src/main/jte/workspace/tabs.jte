@param fleetplan.web.workspace.WorkspaceView view
<div id="tabs" hx-swap-oob="${view.outOfBand()}">
  <nav class="tabs" id="tab-list" aria-label="Results">
    @for(int i = 0; i < view.tabs().size(); i++)
      !{var tab = view.tabs().get(i);}
      <a id="tab-${i}" class="with-script" href="${tab.href()}" aria-current="${tab.current() ? "page" : null}">${tab.label()}</a>
      @template.workspace.go(link = tab)
    @endfor
  </nav>
  @if(!view.viewsOfTab().isEmpty())
    <nav class="views" id="view-list" aria-label="Views of this tab">
      @for(int i = 0; i < view.viewsOfTab().size(); i++)
        !{var link = view.viewsOfTab().get(i);}
        <a id="view-${i}" class="with-script" href="${link.href()}" aria-current="${link.current() ? "page" : null}">${link.label()}</a>
        @template.workspace.go(link = link)
      @endfor
    </nav>
  @endif
  @template.ui.form.faults(view.faults())
  @if(view.stale())
    <p class="notice warn" id="stale-note">These results, and any download, are from before your last change. Correct the entry to bring them up to date.</p>
  @endif
</div>
