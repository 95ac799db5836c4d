@import rfcheck.finding.Verdict
@param Verdict verdict
@param String word = ""
<span class="verdict ${verdict.label()}">${word.isEmpty() ? verdict.label().replace('-', ' ') : word}</span>
