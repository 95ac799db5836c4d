# Figures that others have published, matched to the digits they print.
# Where a publication gives only a limit or a threshold, the power is arbitrary.

- name: GSM 850 at 20 cm
  source: UL Verification Services report 13018918-E15V2 (FCC ID BCG-E3501A)
  device:
    distance: 20 cm
    transmitters:
      - {id: gsm-850, frequency: 824.2-848.8 MHz, power: 32.75 dBm, gain: -1.70 dBi}
  expect:
    gsm-850: {eirp_mw: 1273.5, mpe: {value: 0.253 mW/cm2, limit: 0.55 mW/cm2}}

- name: A 2.4 GHz module, and the largest gain it may have
  source: Exposure exhibit of FCC ID XXMJN5189M16
  device: {distance: 20 cm, transmitters: [{id: tx, frequency: 2405 MHz, power: 20.37 dBm, gain: 2 dBi}]}
  expect:
    tx: {mpe: {value: 0.034334 mW/cm2}, max_gain_dbi: 16.6427}

- name: An amateur station on 29 MHz, whose general limit is reached at 3.194 ft
  source: github.com/zimolzak/fcc-rf-formulas
  device:
    distance: 6 ft
    reflection: ground
    exposure: general
    transmitters:
      - {id: tx, frequency: 29 MHz, power: 60 W, duty: 10 %, gain: 2.2 dBi}
  expect:
    tx: {mpe: {value: 0.060653 mW/cm2, limit: 0.2140 mW/cm2}, min_distance_cm: 97.353 +/- 0.016}

- name: An amateur station on 29 MHz, whose occupational limit is reached at 1.428 ft
  source: github.com/zimolzak/fcc-rf-formulas
  device:
    distance: 6 ft
    reflection: ground
    exposure: occupational
    transmitters:
      - {id: tx, frequency: 29 MHz, power: 60 W, duty: 10 %, gain: 2.2 dBi}
  expect:
    tx: {mpe: {value: 0.060653 mW/cm2, limit: 1.0702 mW/cm2}, min_distance_cm: 43.525 +/- 0.016}

- name: The general limit at 1000 MHz is 6.7 W/m2
  source: H. Mazar, Human Radio Frequency Exposure Limits, EMC Europe 2016
  device: {distance: 10 m, transmitters: [{id: 1000MHz, frequency: 1000 MHz, eirp: 1 W}]}
  expect:
    1000MHz: {mpe: {limit: 0.67 mW/cm2}}

- name: Four correlated antennas have a gain of 7.30 dBi, here fed with 400 mW in all
  source: Test report of FCC ID PY316200344
  device:
    distance: 20 cm
    transmitters:
      - id: tx
        frequency: 5230 MHz
        correlated: true
        chains:
          - {power: 100 mW, gain: 1.41 dBi}
          - {power: 100 mW, gain: 1.41 dBi}
          - {power: 100 mW, gain: 1.41 dBi}
          - {power: 100 mW, gain: 0.86 dBi}
  expect:
    tx: {eirp_mw: 2148.1 +/- 2.5}

- name: Two uncorrelated antennas have a gain of 2.71 dBi, here fed with 200 mW in all
  source: Sporton report FR442525
  device:
    distance: 20 cm
    transmitters:
      - id: tx
        frequency: 2437 MHz
        correlated: false
        chains:
          - {power: 100 mW, gain: 2.66 dBi}
          - {power: 100 mW, gain: 2.76 dBi}
  expect:
    tx: {eirp_mw: 373.28 +/- 0.43}

- name: 3 mW at 5 mm and 2.4 GHz gives 0.9
  source: A filed exposure statement, manuals.plus/m/fc8e3d52107e99493f2fdfdf59510f1c2f48a4ed65932fe144ef5cba7c2a9321
  device: {distance: 5 mm, transmitters: [{id: tx, frequency: 2400 MHz, power: 3 mW, gain: 0 dBi}]}
  expect:
    tx: {exempt-sar: {status: exempt, value: 0.9}}

- name: 3.16 mW at 0 mm counts as 3 mW at 5 mm; the filing prints 0.945, before the last rounding
  source: Exposure exhibit of FCC ID ZNFHBSS80
  device: {distance: 0 mm, transmitters: [{id: tx, frequency: 2480 MHz, power: 3.16 mW, gain: 0 dBi}]}
  expect:
    tx: {exempt-sar: {status: exempt, value: 0.9}}

- name: A filing that skips the rounding prints 2.467, which the rule makes 2.5
  source: A filed exposure exhibit, device.report/m/64a521294f5b6870cf6c90ecc971dde5fd9af4e6c19605608bad7bc9a8c6fbfa
  device: {distance: 5 mm, transmitters: [{id: tx, frequency: 2412 MHz, power: 7.94 mW, gain: 0 dBi}]}
  expect:
    tx: {exempt-sar: {status: exempt, value: 2.5}}

- name: Step b) starts from 474.3 mW at 100 MHz and 50 mm
  source: Exposure exhibit of FCC ID 2ARNH-13631680
  device: {distance: 50.001 mm, transmitters: [{id: tx, frequency: 100 MHz, power: 1 mW, gain: 0 dBi}]}
  expect:
    tx: {exempt-sar: {limit: 474.3 mW}}
