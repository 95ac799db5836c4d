@import java.util.Comparator
@import rfcheck.finding.Measure
@import rfcheck.finding.SubjectResult
@import rfcheck.quantity.Numbers
@import rfcheck.report.Shown
@import rfcheck.report.plot.LimitPlot
@import rfcheck.report.plot.ShareBars
@param rfcheck.finding.EditionResult result
@param rfcheck.device.Exposure exposure
<section class="card edition" id="under-${result.edition().id()}">
  <h2>@template.web.verdict(verdict = result.verdict()) ${result.edition().regulator()}</h2>
  <p class="hint"><a href="/rules/${result.edition().id()}" target="_blank">${result.edition().id()}</a>: ${result.edition().title()}</p>
  <div class="scroll" tabindex="0" role="region" aria-label="Results under ${result.edition().id()}">
    <table>
      <thead>
      <tr>
        <th scope="col">Verdict</th><th scope="col">Subject</th><th scope="col" class="number">Share</th><th scope="col" class="number">Margin</th>
        <th scope="col" class="number">Value</th><th scope="col" class="number">Limit</th><th scope="col">Clause</th>
      </tr>
      </thead>
      <tbody>
      @for(SubjectResult subject : result.subjects().stream().sorted(Comparator.comparing(SubjectResult::verdict).reversed()).toList())
        !{Measure measure = subject.measure().orElse(null);}
        <tr>
          <td>@template.web.verdict(verdict = subject.verdict())</td>
          <th scope="row"><button class="link" name="open" value="${subject.id()}" title="Why, and what would pass">${subject.id()}</button></th>
          @if(measure == null)
            <td colspan="5">${subject.message()}</td>
          @else
            <td class="number"><b>${Numbers.percent(measure.ratio())}</b></td>
            <td class="number">${Shown.margin(measure)}</td>
            <td class="number">${Shown.typeset(Shown.value(measure))}</td>
            <td class="number">${Shown.typeset(Shown.limit(measure))}</td>
            <td class="clause">${subject.decisive().citation()} @template.web.basis(basis = subject.basis())
              @if(!subject.message().isEmpty())<br><i>${subject.message()}</i>@endif
            </td>
          @endif
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
  <p class="hint">Open a subject for its derivation and for what would pass.</p>
  <div class="plots">
    @for(String svg : java.util.stream.Stream.of(LimitPlot.of(result, exposure), ShareBars.of(result)).flatMap(java.util.Optional::stream).toList())
      <figure class="scroll">$unsafe{svg}</figure>
    @endfor
  </div>
</section>
