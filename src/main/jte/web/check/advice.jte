@import rfcheck.explain.Advice
@import rfcheck.report.Shown
@param rfcheck.web.check.Panel<?> page
@param rfcheck.explain.Explanation explanation
<%-- The last piece of advice is for all the editions together, so it comes first and the others are folded. --%>
@for(int i = explanation.advice().size() - 1; i >= 0; i--)
  !{Advice advice = explanation.advice().get(i); Advice last = explanation.advice().get(explanation.advice().size() - 1);}
  @if(advice == last || !advice.remedies().equals(last.remedies()))
    <details class="advice" open="${advice == last}">
      <summary>What would pass ${explanation.subject()} under ${Shown.together(advice.editions().stream().map(page::edition).toList())}</summary>
      <ul class="plain remedies">
        @for(var remedy : advice.remedies())
          @template.web.check.remedy(text = remedy.text(), settings = remedy.settings(), basis = remedy.basis(), notes = remedy.notes(), words = page.words())
        @endfor
      </ul>
      @for(String note : advice.notes())<p>${page.words().plain(note)}</p>@endfor
    </details>
  @endif
@endfor
