# yaml-language-server: $schema=../../../docs/schemas/edition.schema.json
format: 1
id: fcc-2013
revision: 1
title: 47 CFR 1.1310 and 2.1091(c) before May 2021, with KDB 447498 D01 v06
authority: fcc
regulator: FCC (United States)
effective: 2013-08-05
chosen_by_date: true
notes:
  - Section 1.1310 was reworded from 2020-06-01 with the same numbers. This edition cites the earlier wording throughout.
  - The ERP exclusion is applied to every mobile transmitter, whatever its radio service.

rules:
  - core/category.drl
  - core/trials.drl
  - core/mpe.drl
  - core/sar.drl
  - core/sums.drl
  - core/verdicts.drl
  - core/unconfirmed.drl
  - core/exemptions.drl
  - core/near-field-warning.drl
  - core/portable-sar-exemption.drl
  - core/derived-terms.drl
  - core/estimates.drl
  - fcc/mobile-exclusion.drl
  - fcc/kdb-v06.drl

tables:
  mpe-occupational:
    clause: mpe
    kind: limit
    exposure: occupational
    title: Maximum permissible exposure, occupational/controlled
    citation: 47 CFR 1.1310(e), Table 1(A)
    source: 47 CFR as of April 2020, in a copy of the eCFR
    basis: official
    note: Below 30 MHz, S is the plane-wave equivalent.
    frequency: {unit: MHz, covers: 0.3-100000}
    columns: {E: V/m, H: A/m, S: mW/cm2, averaging: min}
    rows:
      - {f: 0.3-3.0,     E: 614,    H: 1.63,   S: 100,     averaging: 6}
      - {f: 3.0-30,      E: 1842/f, H: 4.89/f, S: 900/f^2, averaging: 6}
      - {f: 30-300,      E: 61.4,   H: 0.163,  S: 1.0,     averaging: 6}
      - {f: 300-1500,                          S: f/300,   averaging: 6}
      - {f: 1500-100000,                       S: 5,       averaging: 6}

  mpe-general:
    clause: mpe
    kind: limit
    exposure: general
    title: Maximum permissible exposure, general population/uncontrolled
    citation: 47 CFR 1.1310(e), Table 1(B)
    source: 47 CFR as of April 2020, in a copy of the eCFR
    basis: official
    note: Below 30 MHz, S is the plane-wave equivalent.
    frequency: {unit: MHz, covers: 0.3-100000}
    columns: {E: V/m, H: A/m, S: mW/cm2, averaging: min}
    rows:
      - {f: 0.3-1.34,    E: 614,   H: 1.63,   S: 100,     averaging: 30}
      - {f: 1.34-30,     E: 824/f, H: 2.19/f, S: 180/f^2, averaging: 30}
      - {f: 30-300,      E: 27.5,  H: 0.073,  S: 0.2,     averaging: 30}
      - {f: 300-1500,                         S: f/1500,  averaging: 30}
      - {f: 1500-100000,                      S: 1.0,     averaging: 30}

  sar-general:
    clause: sar
    kind: limit
    exposure: general
    body: [trunk, head, implant]
    title: Peak SAR over 1 g, head and trunk, general
    citation: 47 CFR 1.1310(c)
    source: 47 CFR as of April 2020, in a copy of the eCFR
    basis: official
    frequency: {unit: MHz, covers: 0.1-6000}
    columns: {SAR: W/kg}
    rows:
      - {f: 0.1-6000, SAR: 1.6, label: 1 g}

  sar-general-limb:
    clause: sar
    kind: limit
    exposure: general
    body: [limb]
    title: Peak SAR over 10 g, limbs, general
    citation: 47 CFR 1.1310(c)
    source: 47 CFR as of April 2020, in a copy of the eCFR
    basis: official
    frequency: {unit: MHz, covers: 0.1-6000}
    columns: {SAR: W/kg}
    rows:
      - {f: 0.1-6000, SAR: 4, label: 10 g}

  sar-occupational:
    clause: sar
    kind: limit
    exposure: occupational
    body: [trunk, head, implant]
    title: Peak SAR over 1 g, head and trunk, occupational
    citation: 47 CFR 1.1310(b)
    source: 47 CFR as of April 2020, in a copy of the eCFR
    basis: official
    frequency: {unit: MHz, covers: 0.1-6000}
    columns: {SAR: W/kg}
    rows:
      - {f: 0.1-6000, SAR: 8, label: 1 g}

  sar-occupational-limb:
    clause: sar
    kind: limit
    exposure: occupational
    body: [limb]
    title: Peak SAR over 10 g, limbs, occupational
    citation: 47 CFR 1.1310(b)
    source: 47 CFR as of April 2020, in a copy of the eCFR
    basis: official
    frequency: {unit: MHz, covers: 0.1-6000}
    columns: {SAR: W/kg}
    rows:
      - {f: 0.1-6000, SAR: 20, label: 10 g}

  exempt-erp:
    kind: threshold
    title: Exclusion of mobile devices from routine evaluation, ERP
    citation: 47 CFR 2.1091(c)
    source: 47 CFR as of April 2020, in a copy of the eCFR
    basis: official
    note: The clause names no outer frequencies. It is applied only where Table 1 of 1.1310 has a limit.
    strict: true
    frequency: {unit: MHz, covers: 0.3-100000, steps_at: [1500]}
    columns: {threshold: W}
    rows:
      - {f: 0.3-1500,           threshold: 1.5}
      - {f: 1500 < f <= 100000, threshold: 3}

  sar-exclusion:
    clause: exempt-sar
    kind: threshold
    exposure: general
    body: [trunk, head]
    title: SAR test exclusion, 1 g, head and body
    citation: KDB 447498 D01 v06, 4.3.1
    source: Test lab filings that quote it, among them FCC ID 2AOSL-M236
    basis: secondary
    note: Step a) is decided by its rounded test value; the threshold shown for it is the unrounded equivalent.
    frequency: {unit: MHz, covers: 0.1-6000, steps_at: [100]}
    distance: {unit: mm, covers: 5-200, steps_at: [50]}
    power_unit: mW
    columns: {threshold: mW}
    where:
      N: 3.0
      P50: N * 50 / sqrt(f/1000)
      P50_at_100MHz: N * 50 / sqrt(0.1)
    rows:
      - label: step a)
        f: 100-6000
        d: 5-50
        threshold: N * d / sqrt(f/1000)
        tested_as:
          value: round(round(P, 0) / round(d, 0) * sqrt(f/1000), 1)
          limit: N
      - label: step b) 1)
        f: 100-1500
        d: 50 < d <= 200
        threshold: P50 + (d - 50) * f/150
      - label: step b) 2)
        f: 1500 < f <= 6000
        d: 50 < d <= 200
        threshold: P50 + (d - 50) * 10
      - label: step c) 1)
        f: 0.1 <= f < 100
        d: 50 < d <= 200
        threshold: (P50_at_100MHz + (d - 50) * 100/150) * (1 + log10(100/f))
      - label: step c) 2)
        f: 0.1 <= f < 100
        d: 5-50
        threshold: P50_at_100MHz * (1 + log10(100/f)) / 2
        basis: unconfirmed
        note: the wording can also be read without the logarithmic factor; that Appendix C keeps it was not checked

  sar-exclusion-limb:
    clause: exempt-sar
    kind: threshold
    exposure: general
    body: [limb]
    title: SAR test exclusion, 10 g, extremities
    citation: KDB 447498 D01 v06, 4.3.1
    source: Test lab filings that quote it, among them FCC ID 2AOSL-M236
    basis: secondary
    note: Step a) is decided by its rounded test value; the threshold shown for it is the unrounded equivalent.
    frequency: {unit: MHz, covers: 0.1-6000, steps_at: [100]}
    distance: {unit: mm, covers: 5-200, steps_at: [50]}
    power_unit: mW
    columns: {threshold: mW}
    where:
      N: 7.5
      P50: N * 50 / sqrt(f/1000)
      P50_at_100MHz: N * 50 / sqrt(0.1)
    rows:
      - label: step a)
        f: 100-6000
        d: 5-50
        threshold: N * d / sqrt(f/1000)
        tested_as:
          value: round(round(P, 0) / round(d, 0) * sqrt(f/1000), 1)
          limit: N
      - label: step b) 1)
        f: 100-1500
        d: 50 < d <= 200
        threshold: P50 + (d - 50) * f/150
      - label: step b) 2)
        f: 1500 < f <= 6000
        d: 50 < d <= 200
        threshold: P50 + (d - 50) * 10
      - label: step c) 1)
        f: 0.1 <= f < 100
        d: 50 < d <= 200
        threshold: (P50_at_100MHz + (d - 50) * 100/150) * (1 + log10(100/f))
      - label: step c) 2)
        f: 0.1 <= f < 100
        d: 5-50
        threshold: P50_at_100MHz * (1 + log10(100/f)) / 2
        basis: unconfirmed
        note: the wording can also be read without the logarithmic factor; that Appendix C keeps it was not checked

  estimated-sar:
    clause: estimated-sar
    kind: estimate
    exposure: general
    body: [trunk, head]
    title: Estimated SAR of an excluded antenna, 1 g
    citation: KDB 447498 D01 v06, 4.3.2
    source: Not checked against the document
    basis: unconfirmed
    frequency: {unit: MHz, covers: 0.1-6000}
    distance: {unit: mm, covers: 5-200, steps_at: [50]}
    power_unit: mW
    columns: {SAR: W/kg}
    rows:
      - {f: 0.1-6000, d: 5-50,          SAR: P / d * sqrt(f/1000) / 7.5}
      - {f: 0.1-6000, d: 50 < d <= 200, SAR: 0.4}

  estimated-sar-limb:
    clause: estimated-sar
    kind: estimate
    exposure: general
    body: [limb]
    title: Estimated SAR of an excluded antenna, 10 g
    citation: KDB 447498 D01 v06, 4.3.2
    source: Not checked against the document
    basis: unconfirmed
    frequency: {unit: MHz, covers: 0.1-6000}
    distance: {unit: mm, covers: 5-200, steps_at: [50]}
    power_unit: mW
    columns: {SAR: W/kg}
    rows:
      - {f: 0.1-6000, d: 5-50,          SAR: P / d * sqrt(f/1000) / 18.75}
      - {f: 0.1-6000, d: 50 < d <= 200, SAR: 1.0}

constants:
  mobile-distance:
    title: Least distance of mobile or fixed use
    value: 20 cm
    larger_is: stricter
    citation: 47 CFR 2.1091(b)
    source: 47 CFR as of April 2020, in a copy of the eCFR
    basis: official

  sar-top-frequency:
    title: Highest frequency at which SAR is the measure
    value: 6000 MHz
    larger_is: stricter
    citation: 47 CFR 2.1093(d)
    source: 47 CFR as of April 2020, in a copy of the eCFR
    basis: official

  sar-distance-floor:
    title: Least distance used in the SAR exemption
    value: 5 mm
    citation: KDB 447498 D01 v06, 4.3.1
    source: Test lab filings that quote it, among them FCC ID 2AOSL-M236
    basis: secondary

  mpe-sum:
    title: Sum of power density ratios
    value: 1
    citation: KDB 447498 D01 v06, 7.2
    source: UL report 13018918-E15V2, FCC ID BCG-E3501A
    basis: secondary
    note: The section number is unconfirmed.

  exposure-sum:
    title: Sum of SAR and power density ratios
    value: 1
    citation: KDB 447498 D01 v06, 4.3.2 and 7.2
    source: Not checked against the document
    basis: unconfirmed
    note: The alternative test by the separation of SAR peaks is not applied.
