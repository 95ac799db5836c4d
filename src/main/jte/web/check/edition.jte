@import rfcheck.finding.Measure
@import rfcheck.finding.SubjectResult
@import rfcheck.report.Shown
@import rfcheck.report.plot.LimitPlot
@import rfcheck.report.plot.ShareBars
@import rfcheck.source.wording.English
@import rfcheck.web.check.ResultWords
@param rfcheck.web.check.CheckPage page
@param rfcheck.finding.EditionResult result
!{var listed = page.listed(result);}
<section class="card edition" id="under-${result.edition().id()}">
  <h2>@template.web.verdict(verdict = result.verdict()) ${result.edition().regulator()}</h2>
  <p class="hint"><a href="/rules/${result.edition().id()}">${result.edition().title()}</a></p>
  <table class="stacking">
    <thead>
    <tr>
      <th scope="col">Verdict</th><th scope="col">Transmitter or set</th><th scope="col" class="number">Ratio</th><th scope="col" class="number">Margin</th>
      <th scope="col" class="number">Value</th><th scope="col" class="number">Limit or threshold</th><th scope="col">Clause</th>
    </tr>
    </thead>
    <tbody>
    @for(SubjectResult subject : listed)
      !{Measure measure = Shown.decidingFigures(subject).orElse(null);}
      <tr>
        <td>@template.web.verdict(verdict = subject.verdict(), word = ResultWords.verdict(subject))</td>
        <th scope="row"><button class="link" name="open" value="${subject.id()}" title="Why, and what would pass">${subject.id()}</button>@if(subject.position() != null)<small>at ${subject.position()}</small>@endif</th>
        @if(measure == null)
          <td colspan="5" class="clause">${page.words().plain(subject.message())}</td>
        @else
          <td class="number"><b>${ResultWords.share(subject)}</b><small class="wraps">${ResultWords.squared(subject)}</small></td>
          <td class="number" data-label="margin">${Shown.margin(measure)}</td>
          <td class="number">${Shown.typeset(Shown.value(measure))}</td>
          <td class="number" data-label="of">${Shown.typeset(Shown.limit(measure))}</td>
          <td class="clause">${subject.decisive().citation()} @template.web.basis(basis = subject.basis())
            @if(!subject.message().isEmpty())<br><i>${page.words().plain(subject.message())}</i>@endif
          </td>
        @endif
      </tr>
    @endfor
    </tbody>
  </table>
  @if(listed.size() < result.subjects().size())
    <p class="hint">These are the worst ${listed.size()}. <button class="link" name="all" value="true">List all ${result.subjects().size()}</button></p>
  @endif
  @for(var table : rfcheck.report.layout.PlainTable.allOf(result, page.evaluation().device()))@template.web.plainTable(table = table)@endfor
  @for(var erratum : result.edition().errata())<p class="notice">Corrected by your lab: ${erratum.reason()}</p>@endfor
  @for(var clause : result.notEvaluated())
    <p class="hint"><b>Not evaluated:</b> ${clause.title()} (${clause.citation()}). ${English.capitalised(clause.text())}</p>
  @endfor
  @for(String confirmation : result.confirmations())<p class="hint">${confirmation}</p>@endfor
  <div class="plots">
    @for(String svg : java.util.stream.Stream.of(LimitPlot.of(result, page.evaluation().device().exposure().value()), ShareBars.of(result)).flatMap(java.util.Optional::stream).toList())
      <figure class="scroll">$unsafe{svg}</figure>
    @endfor
  </div>
</section>
