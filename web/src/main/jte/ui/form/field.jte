@import fleetplan.web.ui.form.Field.Kind
@param fleetplan.web.ui.form.Field field
!{String invalid = field.fault().isEmpty() ? null : "true";}
<div class="${field.kind() == Kind.CHECKBOX ? "field check" : "field"}">
  <label for="${field.name()}">${field.label()}</label>
  @if(field.kind() == Kind.SELECT)
    <select id="${field.name()}" name="${field.name()}" form="${field.form().isEmpty() ? null : field.form()}" aria-describedby="${field.describedBy()}" aria-invalid="${invalid}">
      @template.ui.options(options = field.options(), chosen = field.text())
    </select>
  @elseif(field.kind() == Kind.LINES)
    <textarea id="${field.name()}" name="${field.name()}" form="${field.form().isEmpty() ? null : field.form()}" rows="3" placeholder="${field.placeholder()}" aria-describedby="${field.describedBy()}" aria-invalid="${invalid}">${"\n" + field.text()}</textarea>
  @elseif(field.kind() == Kind.CHECKBOX)
    <input type="checkbox" id="${field.name()}" name="${field.name()}" form="${field.form().isEmpty() ? null : field.form()}" checked="${!field.text().isEmpty()}" aria-describedby="${field.describedBy()}">
  @else
    <input id="${field.name()}" name="${field.name()}" form="${field.form().isEmpty() ? null : field.form()}" value="${field.text()}" placeholder="${field.placeholder()}" class="${field.kind() == Kind.NUMBER ? "number" : null}" autocomplete="off" aria-describedby="${field.describedBy()}" aria-invalid="${invalid}">
  @endif
  <p class="message" id="${field.name()}-message">${field.message()}</p>
  @if(!field.hint().isEmpty())
    <p class="hint" id="${field.name()}-hint">${field.hint()}</p>
  @endif
</div>
