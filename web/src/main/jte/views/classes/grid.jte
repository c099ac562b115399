@import fleetplan.text.Figures
@import fleetplan.web.ui.Link
@param fleetplan.web.views.classes.ClassGrid grid
!{var list = grid.list(); boolean assumesAny = grid.assumesAny();}
<div class="scroll" id="${grid.scrollId()}" tabindex="0" role="group" aria-label="Grid of classes">
  <table id="classes" class="ticks figures" data-figures>
    <thead>
    <tr>
      <th scope="col" class="text" aria-sort="${list.direction("name")}">@template.workspace.link(link = new Link("Class", list.sortHref("name")), id = "sort-name")</th>
      @for(var heading : grid.headings())
        @if(heading.sort() == null)
          <th scope="col" class="text">${heading.label()}</th>
        @else
          <th scope="col" aria-sort="${list.direction(heading.sort())}">@template.workspace.link(link = new Link(heading.label(), list.sortHref(heading.sort())), id = "sort-" + heading.sort())</th>
        @endif
      @endfor
      <th scope="col" aria-sort="${list.direction("units")}">@template.workspace.link(link = new Link("Units", list.sortHref("units")), id = "sort-units")</th>
      @if(assumesAny)<th scope="col" class="text">Assumed</th>@endif
    </tr>
    </thead>
    <tbody>
    @for(var line : grid.lines())
      <tr>
        <th scope="row"><label><input type="checkbox" id="${line.box()}" name="${line.box()}" form="editor" checked="${line.ticked()}">${line.name()}</label>@if(!line.aliases().isEmpty())<small>Also ${line.aliases()}</small>@endif</th>
        @for(var entry : line.entries())
          !{var field = entry.field();}
          <td class="${entry.assumed() ? "assumed" : null}">@if(!entry.unit().isEmpty())<small class="unit">${entry.unit()}</small>@endif<input id="${field.name()}" name="${field.name()}" form="editor" value="${field.text()}" placeholder="${field.placeholder()}" class="number" autocomplete="off" aria-label="${field.label()}" aria-describedby="${field.describedBy()}" aria-invalid="${field.fault().isEmpty() ? null : "true"}"><p class="message" id="${field.name()}-message">${field.fault()}</p></td>
        @endfor
        <td>${Figures.count(line.units())}</td>
        @if(assumesAny)<td class="text">${line.assumed()}</td>@endif
      </tr>
    @endfor
    </tbody>
  </table>
</div>
