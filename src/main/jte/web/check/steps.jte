@import rfcheck.finding.Step
@param java.util.List<Step> steps
@param rfcheck.web.check.ResultWords words
<ul class="tree">
  @for(Step step : steps)
    <li>${words.plain(step.text())}
      @if(step.position() != null)<span class="hint">${rfcheck.web.http.PageWords.plain(step.position().toString())}</span>@endif
      @if(!step.steps().isEmpty())@template.web.check.steps(steps = step.steps(), words = words)@endif
    </li>
  @endfor
</ul>
