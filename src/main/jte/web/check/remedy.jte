@import rfcheck.rulebook.Basis
@import rfcheck.web.check.ResultWords
@import rfcheck.web.http.PageWords
@param String text
@param java.util.List<String> settings
@param Basis basis
@param java.util.List<String> notes
@param ResultWords words
<li>
  <button name="answer" value="${ResultWords.settings(settings)}" data-done="Kept in the device: ${text}." aria-label="Keep: ${text}">Keep</button>
  <div>
    <b>${PageWords.capitalised(text)}</b>
    @if(basis == Basis.UNCONFIRMED)@template.web.basis(basis = basis)@endif
    @for(String note : notes)<div class="hint">${words.plain(note)}</div>@endfor
  </div>
</li>
