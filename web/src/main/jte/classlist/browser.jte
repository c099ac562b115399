@import fleetplan.web.classlist.ClassBrowser
@import fleetplan.web.classlist.ClassList
@import fleetplan.web.classlist.Selection
@import fleetplan.text.Figures
@param ClassBrowser view
!{var list = view.list(); var address = list.address(); var name = view.newName();}
@for(var hidden : Selection.hiddenFields(list).entrySet())
  <input type="hidden" form="${view.formId()}" name="${hidden.getKey()}" value="${hidden.getValue()}">
@endfor
@if(!list.sameKind().isEmpty() || !list.sameWords().isEmpty())
  @template.classlist.suggestions(view)
@endif
<section class="card" id="class-list" aria-label="Classes" data-ticks>
  <div class="toolbar">
    <div class="search" role="search" aria-label="Classes">
      <input type="search" id="class-search" name="${ClassBrowser.SEARCH_FIELD}" form="${view.formId()}" value="${address.get(ClassList.SEARCH)}" aria-label="Search classes" placeholder="Search, such as: truck -trailer" data-enter-presses="search-classes">
      <button id="search-classes" form="${view.formId()}" name="action" value="search">Search</button>
    </div>
    @if(view.isFiltered())
      <span role="status">${Figures.count(list.matching().size())} of ${Figures.count(list.all().size())}${address.get(ClassList.GROUP).isEmpty() ? " match" : " are in the group " + address.get(ClassList.GROUP)}. <button class="link" form="${view.formId()}" name="action" value="show-all">Show all</button></span>
    @endif
  </div>
  @if(list.matching().isEmpty())
    <p class="empty">No class matches.</p>
  @else
    <div class="bulk">
      <div class="field check">
        <input type="checkbox" id="${Selection.ALL}" name="${Selection.ALL}" form="${view.formId()}" checked="${view.posted().has(Selection.ALL)}" data-ticks-all="${list.matching().size()}">
        <label for="${Selection.ALL}">Tick all ${Figures.count(list.matching().size())}</label>
      </div>
      <span class="hint" role="status" data-ticks-count></span>
    </div>
    <div class="scroll" id="class-scroll" tabindex="0" role="group" aria-label="List of classes">
      <table id="classes" class="ticks">
        <thead>
        <tr>
          <th scope="col" class="text" aria-sort="${list.direction("name")}"><button class="link" id="sort-name" form="${view.formId()}" name="action" value="sort:name">Class</button></th>
          <th scope="col" aria-sort="${list.direction("units")}"><button class="link" id="sort-units" form="${view.formId()}" name="action" value="sort:units">Units</button></th>
          <th scope="col" aria-sort="${list.direction("price")}"><button class="link" id="sort-price" form="${view.formId()}" name="action" value="sort:price">Price</button></th>
          <th scope="col">${view.lifeHeading()}</th>
        </tr>
        </thead>
        <tbody>
        @for(var line : list.shown())
          <tr>
            <th scope="row"><label><input type="checkbox" name="${list.box(line)}" form="${view.formId()}" checked="${view.posted().has(list.box(line))}">${line.name()}</label>@if(!line.aliases().isEmpty())<small>Also ${Figures.names(line.aliases())}</small>@endif</th>
            <td>${Figures.count(line.units())}</td>
            <td class="${line.price().isEmpty() ? "unknown" : null}">${line.price().isEmpty() ? "unknown" : Figures.amount(line.price().getAsDouble())}</td>
            <td class="${line.life().isEmpty() ? "unknown" : null}">${line.life().isEmpty() ? "unknown" : Figures.count(line.life().getAsInt())}</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </div>
    !{var pager = list.pager();}
    @if(pager.total() > pager.size())
      <nav class="pager" aria-label="${pager.noun()}">
        <span>${pager.summary()}</span>
        @if(pager.page() > 1)<button class="small" id="page-previous" form="${view.formId()}" name="action" value="page:${pager.page() - 1}">Previous</button>@endif
        @if(pager.to() < pager.total())<button class="small" id="page-next" form="${view.formId()}" name="action" value="page:${pager.page() + 1}">Next</button>@endif
      </nav>
    @endif
    <div class="bulk bulk-actions">
      <div class="with-button">
        <div class="field">
          <label for="${name.name()}">${name.label()}</label>
          <input id="${name.name()}" name="${name.name()}" form="${view.formId()}" value="${name.text()}" list="known-names" placeholder="that of the largest" autocomplete="off" aria-describedby="${name.describedBy()}" aria-invalid="${name.fault().isEmpty() ? null : "true"}">
          <p class="message" id="${name.name()}-message">${name.fault()}</p>
          <datalist id="known-names">@for(var known : view.knownNames())<option value="${known}"></option>@endfor</datalist>
        </div>
        <button id="merge-ticked" form="${view.formId()}" name="action" value="merge-ticked">Merge or rename</button>
      </div>
      @if(view.price() != null)
        <div class="with-button short">
          @template.ui.form.field(view.price())
          <button id="price-ticked" form="${view.formId()}" name="action" value="price-ticked">Set price</button>
        </div>
      @endif
      <button id="remove-ticked" form="${view.formId()}" name="action" value="${Selection.REMOVE}">${view.removeLabel()}</button>
    </div>
  @endif
</section>
