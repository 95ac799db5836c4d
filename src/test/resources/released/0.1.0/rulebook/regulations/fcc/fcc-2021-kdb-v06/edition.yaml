# yaml-language-server: $schema=../../../docs/schemas/edition.schema.json
format: 1
id: fcc-2021-kdb-v06
revision: 1
title: 47 CFR 1.1310 with the exclusions of KDB 447498 D01 v06 in place of D04
authority: fcc
regulator: FCC (United States)
effective: 2021-05-03
notes:
  - The FCC's KDB page of 2023-08-29 lets v06 be used during an open-ended transition. Confirm that it still does before filing.
  - A filing may not mix v06 with D04, so none of the exemptions of 47 CFR 1.1307(b)(3) is applied here.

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
  - fcc/kdb-v06.drl

imports:
  fcc-2021:
    - mpe-occupational
    - mpe-general
    - sar-general
    - sar-general-limb
    - sar-occupational
    - sar-occupational-limb
    - mobile-distance
    - sar-top-frequency
  fcc-2013:
    - sar-exclusion
    - sar-exclusion-limb
    - estimated-sar
    - estimated-sar-limb
    - sar-distance-floor
    - mpe-sum
    - exposure-sum
