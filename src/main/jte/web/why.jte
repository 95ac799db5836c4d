@import rfcheck.explain.Advice
@import rfcheck.explain.Explanation
@import rfcheck.explain.Remedy
@import rfcheck.finding.Finding
@import rfcheck.quantity.Numbers
@import rfcheck.report.Shown
@import rfcheck.rulebook.Basis
@param Explanation explanation
<section class="card why" id="why" tabindex="-1" aria-labelledby="why-title">
  <div class="row spread">
    <h2 id="why-title">Why: ${explanation.subject()}</h2>
    <button name="open" value="${" "}">Close</button>
  </div>
  @for(Explanation.Case each : explanation.cases())
    <h3>@template.web.verdict(verdict = each.result().verdict()) under ${each.edition().id()}</h3>
    @if(!each.result().message().isEmpty())<p>${each.result().message()}</p>@endif
    <ul class="findings">
      @for(Finding finding : each.result().findings())
        <li>
          <b>${finding.check()}: ${finding.status().label().replace('-', ' ')}${finding.measure() == null ? "" : ", " + Numbers.percent(finding.measure().ratio())}</b>
          <span class="hint">${finding.citation()}</span> @template.web.basis(basis = finding.basis())
          @if(!finding.shares().isEmpty())<div>${Shown.shares(finding)}</div>@endif
          @for(String reason : finding.reasons())<div>${reason}</div>@endfor
        </li>
      @endfor
    </ul>
  @endfor
  @for(Advice advice : explanation.advice())
    <h3>What would pass ${Shown.together(advice.editions())}</h3>
    !{boolean repeats = explanation.repeatsTheLast(advice);}
    @if(repeats)<p class="hint">The same changes.</p>@endif
    <ul class="remedies">
      @for(Remedy remedy : repeats ? java.util.List.<Remedy>of() : advice.remedies())
        <li>
          <button name="apply" value="${String.join("\n", remedy.settings())}" aria-label="Apply: ${remedy.text()}">Apply</button>
          <div>
            <b>${remedy.text()}</b>
            @if(remedy.basis() == Basis.UNCONFIRMED)@template.web.basis(basis = remedy.basis())@endif
            <code>${remedy.options()}</code>
            @for(String note : remedy.notes())<div class="hint">${note}</div>@endfor
          </div>
        </li>
      @endfor
    </ul>
    @if(!repeats)@for(String note : advice.notes())<p>${note}</p>@endfor@endif
  @endfor
  @for(Explanation.Case each : explanation.cases())
    <details class="derivation">
      <summary>Derivation under ${each.edition().id()}</summary>
      @template.web.steps(steps = each.derivation().steps())
    </details>
  @endfor
</section>
