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
