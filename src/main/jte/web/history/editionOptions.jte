@param rfcheck.rulebook.Rulebook rulebook
@param String chosen
@for(var regulator : rfcheck.web.rules.RulesPage.byRegulator(rulebook).entrySet())
  <optgroup label="${regulator.getKey()}">
    @for(var edition : regulator.getValue())<option value="${edition.id()}" selected="${edition.id().equals(chosen)}">${edition.title()}</option>@endfor
  </optgroup>
@endfor
@if(!chosen.isEmpty() && !chosen.equals("all") && rulebook.find(chosen).isEmpty())<option selected>${chosen}</option>@endif
