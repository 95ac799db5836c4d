@import rfcheck.source.wording.English
@import rfcheck.web.check.ResultWords
@param rfcheck.device.question.Question question
@param ResultWords words
<div class="question">
  <p><b>${English.capitalised(words.plain(question.text()))}</b></p>
  <p class="hint">Assumed for now: ${words.plain(question.assumed())}</p>
  @for(var answer : question.answers())
    @if(answer.options().isEmpty())
      <p>${English.capitalised(words.plain(answer.text()))}</p>
    @else
      <button name="answer" value="${ResultWords.options(answer.options())}" data-done="Answered.">${English.capitalised(words.plain(answer.text()))}</button>
    @endif
  @endfor
</div>
