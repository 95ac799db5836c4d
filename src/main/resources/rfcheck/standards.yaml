# What a report says that it applies. Of several editions, the first that was accepted on the report's date is taken.
# An entry with `authority` counts only if no edition of that authority is named, and means the one in force.
# One with `replaced_by` is older than any edition here; as its last day is not known, a year is allowed. It comes last.
# For speed, `words` is tried only on lines that hold one of the lower-case texts under `needs`.
standards:
  - {editions: [fcc-2013, fcc-2021-kdb-v06], needs: ['447498'], words: '447498\W{0,3}D01\b[^;]{0,60}?\bv0[56]'}
  - {editions: [fcc-2021], needs: ['447498', '1.1307'], words: '447498\W{0,3}D04|1\.1307 ?\(b\) ?\(3\) ?\(i'}
  - {editions: [ised-rss102-5], needs: [rss], words: 'RSS\W{0,3}102\W{0,3}(\(?\d{4}\W{0,3})?issue\W{0,2}5\b'}
  - {editions: [ised-rss102-6], needs: [rss], words: 'RSS\W{0,3}102\W{0,3}(\(?\d{4}\W{0,3})?issue\W{0,2}6\b'}
  - {editions: [eu-1999-519], needs: ['62', '50', '1999/'], words: '\bEN ?(IEC ?)?(62311|62479|50663|50665|50385|50566|50360)|1999/519'}
  - {editions: [eu-2013-35], needs: ['2013/', '50664'], words: '2013/35/EU|\bEN ?50664'}
  - {editions: [icnirp-2020], needs: [icnirp], words: 'ICNIRP\W{1,3}2020'}
  - {editions: [au-rps-s1], needs: [rps], words: '\bRPS ?S-1\b'}
  - {authority: fcc, needs: [fcc, cfr, '1.13', '2.109', '447498', oet], words: 'FCC ?ID|47 ?CFR|\b(1\.1310|1\.1307|2\.109[13])\b|KDB ?447498|OET (bulletin )?65|FCC (limits?|rules|part)'}
  - {authority: ised, needs: [rss, safety code, 'ised ', 'ic ', 'ic:'], words: 'RSS\W{0,3}102|safety code 6|\bIC( ID)?:? \d{3,5}[A-Z]?-|\b(ISED|IC) (limits?|rules|exemption)'}
  - {replaced_by: ised-rss102-5, needs: [rss], words: 'RSS\W{0,3}102\W{0,3}issue\W{0,2}[1-4]\b'}
