@import rfcheck.web.check.ResultWords
@import rfcheck.web.http.PageWords
@param rfcheck.device.question.Question question
@param ResultWords words
<div class="question">
  <p><b>${PageWords.capitalised(words.plain(question.text()))}</b></p>
  <p class="hint">Assumed for now: ${words.plain(question.assumed())}</p>
  @for(var answer : question.answers())
    @if(answer.options().isEmpty())
      <p>${PageWords.capitalised(words.plain(answer.text()))}</p>
    @else
      <button name="answer" value="${ResultWords.options(answer.options())}" data-done="Answered.">${PageWords.capitalised(words.plain(answer.text()))}</button>
    @endif
  @endfor
</div>
