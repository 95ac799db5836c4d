@import rfcheck.finding.Verdict
@param Verdict verdict
<span class="verdict ${verdict.label()}"><span aria-hidden="true">${verdict == Verdict.PASS ? "✓" : verdict == Verdict.FAIL ? "✕" : "?"}</span> ${verdict.label().replace('-', ' ')}</span>
