@import rfcheck.finding.Step
@param java.util.List<Step> steps
<ul class="tree">
  @for(Step step : steps)
    <li>${step.text()}
      @if(step.position() != null)<span class="hint">${step.position().toString()}</span>@endif
      @if(!step.steps().isEmpty())@template.web.steps(steps = step.steps())@endif
    </li>
  @endfor
</ul>
