# yaml-language-server: $schema=../../../docs/schemas/edition.schema.json
format: 1
id: fcc-2021
revision: 1
title: 47 CFR 1.1310 and 1.1307(b)(3), with KDB 447498 D04
authority: fcc
regulator: FCC (United States)
effective: 2021-05-03
chosen_by_date: true
supersedes: {edition: fcc-2013}
notes:
  - The FCC also accepts KDB 447498 D01 v06 in place of D04, but never a mix of the two. For that, choose fcc-2021-kdb-v06.
  - No SAR is estimated for exempt transmitters, because D04's formula for it could not be checked.
  - For an occupational device, mpe-sum and exposure-sum use the occupational limits; exempt-sum uses the general ones, as its clause says.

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
  - core/derived-terms.drl
  - fcc/single-source.drl
  - fcc/multiple-sources.drl

tables:
  mpe-occupational:
    clause: mpe
    kind: limit
    exposure: occupational
    title: Maximum permissible exposure, occupational/controlled
    citation: 47 CFR 1.1310(e)(1), Table 1(i)
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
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
    citation: 47 CFR 1.1310(e)(1), Table 1(ii)
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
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
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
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
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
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
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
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
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
    basis: official
    frequency: {unit: MHz, covers: 0.1-6000}
    columns: {SAR: W/kg}
    rows:
      - {f: 0.1-6000, SAR: 20, label: 10 g}

  exempt-1mw:
    kind: threshold
    title: 1 mW exemption, conducted power
    citation: 47 CFR 1.1307(b)(3)(i)(A)
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
    basis: official
    note: The clause states no frequency range.
    frequency: {unit: MHz, covers: any}
    columns: {threshold: mW}
    rows:
      - f: f < 0.1
        threshold: 1
        basis: unconfirmed
        note: whether KDB 447498 D04 allows the exemption this low was not checked
      - f: 0.1-100000
        threshold: 1
      - f: f > 100000
        threshold: 1
        basis: unconfirmed
        note: whether KDB 447498 D04 allows the exemption this high was not checked

  exempt-sar:
    kind: threshold
    title: SAR-based exemption, the greater of conducted power and ERP
    citation: 47 CFR 1.1307(b)(3)(i)(B)
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR; the formula is an image there and was read in published transcriptions
    basis: secondary
    frequency: {unit: GHz, covers: 0.3-6}
    distance: {unit: cm, covers: 0.5-40}
    columns: {threshold: mW}
    where:
      x: -log10(60 / (ERP20cm * sqrt(f)))
    rows:
      - {f: 0.3 <= f < 1.5, d: 0.5-20,       where: {ERP20cm: 2040 * f}, threshold: ERP20cm * (d/20)^x}
      - {f: 1.5-6,          d: 0.5-20,       where: {ERP20cm: 3060},     threshold: ERP20cm * (d/20)^x}
      - {f: 0.3 <= f < 1.5, d: 20 < d <= 40, where: {ERP20cm: 2040 * f}, threshold: ERP20cm}
      - {f: 1.5-6,          d: 20 < d <= 40, where: {ERP20cm: 3060},     threshold: ERP20cm}

  exempt-mpe:
    kind: threshold
    title: MPE-based exemption, ERP
    citation: 47 CFR 1.1307(b)(3)(i)(C)
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
    basis: official
    note: It holds only from a distance of λ/2π.
    frequency: {unit: MHz, covers: 0.3-100000}
    distance: {symbol: R, unit: m, covers: R > 0}
    columns: {threshold: W}
    rows:
      - {f: 0.3-1.34,    threshold: 1920 * R^2}
      - {f: 1.34-30,     threshold: 3450 * R^2 / f^2}
      - {f: 30-300,      threshold: 3.83 * R^2}
      - {f: 300-1500,    threshold: 0.0128 * R^2 * f}
      - {f: 1500-100000, threshold: 19.2 * R^2}

constants:
  mobile-distance:
    title: Least distance of mobile or fixed use
    value: 20 cm
    larger_is: stricter
    citation: 47 CFR 2.1091(b)
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
    basis: official

  sar-top-frequency:
    title: Highest frequency at which SAR is the measure
    value: 6000 MHz
    larger_is: stricter
    citation: 47 CFR 2.1093(d)(1)
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
    basis: official

  sar-distance-floor:
    title: Least distance used in the SAR exemption
    value: 5 mm
    citation: 47 CFR 1.1307(b)(3)(i)(B), as test labs apply it
    source: Test lab filings; the rule itself gives no value under 0.5 cm
    basis: secondary

  limb-factor:
    title: Factor for extremities, 10 g
    value: 2.5
    citation: KDB 447498 D04 Interim v01
    source: Not checked against the document
    basis: unconfirmed

  mpe-sum:
    title: Sum of power density ratios
    value: 1
    citation: 47 CFR 1.1307(b)(3)(ii)(B), evaluated sources
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR; the formula is an image there and was read in published transcriptions
    basis: secondary

  exposure-sum:
    title: Sum of SAR and power density ratios
    value: 1
    citation: 47 CFR 1.1307(b)(3)(ii)(B), evaluated sources
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR; the formula is an image there and was read in published transcriptions
    basis: secondary

  exempt-sum:
    title: Sum of fractions of thresholds and limits
    value: 1
    citation: 47 CFR 1.1307(b)(3)(ii)(B)
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR; the formula is an image there and was read in published transcriptions
    basis: secondary

  total-power:
    title: Total power under which several sources count as one
    value: 1 mW
    citation: 47 CFR 1.1307(b)(3)(ii)(A), total power
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
    basis: official

  spaced-power:
    title: Power of each source when the antennas are spaced apart
    value: 1 mW
    citation: 47 CFR 1.1307(b)(3)(ii)(A), spaced sources
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
    basis: official

  antenna-spacing:
    title: Least spacing between the antennas of 1 mW sources
    value: 2 cm
    larger_is: stricter
    citation: 47 CFR 1.1307(b)(3)(ii)(A), spaced sources
    source: 47 CFR as of 2026-09-23, in a copy of the eCFR
    basis: official
