@param fleetplan.web.pages.accounts.Credential view
!{var field = view.field();}
<div class="field">
  <label for="${field.name()}">${field.label()}</label>
  <input id="${field.name()}" name="${field.name()}" type="${view.isSecret() ? "password" : "text"}" value="${view.text()}" autocomplete="${view.purpose()}" required spellcheck="false" aria-describedby="${field.describedBy()}" aria-invalid="${field.fault().isEmpty() ? null : "true"}">
  <p class="message" id="${field.name()}-message">${field.message()}</p>
  @if(!field.hint().isEmpty())
    <p class="hint" id="${field.name()}-hint">${field.hint()}</p>
  @endif
</div>
