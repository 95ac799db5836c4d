@import rfcheck.finding.EditionResult
@import rfcheck.finding.Evaluation
@import rfcheck.report.Shown
@import rfcheck.rulebook.Basis
@param rfcheck.web.CheckPage page
@param Evaluation evaluation
<section class="card summary ${evaluation.verdict().label()}">
  <h1 id="headline">@template.web.verdict(verdict = evaluation.verdict()) ${evaluation.device().name()}</h1>
  <p class="hint">As of ${evaluation.date().toString()}, ${evaluation.device().exposure().value().label()} exposure.
    ${evaluation.device().identity().description()}</p>
  <ul class="editions">
    @for(EditionResult result : evaluation.results())
      <li>@template.web.verdict(verdict = result.verdict()) <a href="#under-${result.edition().id()}">${result.edition().id()}</a>:
        worst is
        !{var worst = result.tightest().orElseThrow();}
        <button class="link" name="open" value="${worst.id()}">${worst.id()}</button>
        ${worst.measure().map(measure -> "at " + rfcheck.quantity.Numbers.percent(measure.ratio())).orElse("")}
        @if(result.basis() == Basis.UNCONFIRMED)@template.web.basis(basis = result.basis())@endif
      </li>
    @endfor
  </ul>
  @if(evaluation.basis() == Basis.UNCONFIRMED)
    <p class="notice">Unconfirmed: this verdict ${Shown.UNCONFIRMED}.</p>
  @endif
  @if(!page.changes().isEmpty())
    <p class="notice" id="changed">What if:
      @for(var change : page.changes().entrySet())
        <code>${change.getKey()}=${change.getValue()}</code>
      @endfor
      <button name="reset" value="all">Undo</button>
    </p>
  @endif
  @for(String warning : evaluation.warnings())
    <p class="notice">Warning: ${warning}</p>
  @endfor
  <div class="row downloads">
    <span class="hint">Download</span>
    <button formaction="/download/pdf">Exhibit, PDF</button>
    <button formaction="/download/html">HTML</button>
    <button formaction="/download/xlsx">XLSX</button>
    <button formaction="/download/csv">CSV</button>
    <button formaction="/download/device">Device file</button>
    <button formaction="/download/record">Record</button>
  </div>
</section>
@if(page.explanation() != null)
  @template.web.why(explanation = page.explanation())
@endif
@if(!evaluation.device().notes().isEmpty())
  <details class="card" id="reading" open="${evaluation.device().notes().size() > page.changes().size() + 1}">
    <summary>How the input was read</summary>
    <ul>
      @for(String note : evaluation.device().notes())
        <li>${note}</li>
      @endfor
    </ul>
  </details>
@endif
@for(EditionResult result : evaluation.results())
  @template.web.edition(result = result, exposure = evaluation.device().exposure().value())
@endfor
