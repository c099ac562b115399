@import fleetplan.text.Figures
@param fleetplan.web.pages.importing.ReadingPage.Model view
!{var fields = view.fields();}
<div id="reading" data-address="${view.address().href()}">
  @template.pages.importing.doubts(view.doubts())
  <p class="answer" role="status">${view.answer()}</p>
  <div>
    @template.ui.hidden(fields.hidden())
    @template.ui.form.faults(view.faults())
    @template.ui.findings(view.notes())
    <div class="card">
      <div class="fields four">@for(var field : fields.plan())@template.ui.form.field(field)@endfor</div>
      <h2>Which column holds what</h2>
      <div class="fields four">@for(var field : fields.columns())@template.ui.form.field(field)@endfor</div>
      @if(!fields.statuses().isEmpty())
        <fieldset class="statuses">
          <legend>Leave out units whose status is</legend>
          @for(int i = 0; i < fields.statuses().size(); i++)
            !{var status = fields.statuses().get(i);}
            <input type="hidden" name="${status.shownName()}" value="1">
            <label><input type="checkbox" id="status-${i}" name="${status.goneName()}" checked="${status.gone()}">${status.label()}</label>
          @endfor
        </fieldset>
      @endif
      <details open="${fields.opensRare()}">
        <summary>More columns and settings</summary>
        <div class="fields four">@for(var field : fields.furtherColumns())@template.ui.form.field(field)@endfor</div>
        <div class="fields four">@for(var field : fields.rare())@template.ui.form.field(field)@endfor</div>
      </details>
    </div>
    @if(view.units() != null)
      @template.ui.table(view.units())
    @endif
    @if(view.account() != null)
      @template.ui.table(view.account())
    @endif
    @if(view.leftOut() != null)
      <details class="fold">
        <summary>Show the ${Figures.count(view.leftOutInAll(), "row", "rows")} left out</summary>
        @template.ui.table(view.leftOut())
        @if(view.leftOutInAll() > view.leftOut().table().rows().size())
          <p class="hint">These are the first ${view.leftOut().table().rows().size()}. The download has them all.</p>
        @endif
      </details>
    @endif
    @if(view.file() != null)
      <details class="fold" open="${view.units() == null}">
        <summary>Show the file as it stands</summary>
        @template.ui.table(view.file())
      </details>
    @endif
  </div>
</div>
