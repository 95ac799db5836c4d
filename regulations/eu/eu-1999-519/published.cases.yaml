# Figures that others have published, matched to the digits they print.
# Where a publication gives only a limit or a threshold, the power is arbitrary.

- name: The reference level at 1000 MHz
  source: H. Mazar, Human Radio Frequency Exposure Limits, EMC Europe 2016
  device: {distance: 10 m, transmitters: [{id: 1000MHz, frequency: 1000 MHz, eirp: 1 W}]}
  expect:
    1000MHz: {mpe: {limit: 5 W/m2}}

- name: Three Bluetooth channels against the low-power threshold
  source: Test report GTS201611000157E03
  device:
    distance: 0 mm
    simultaneous: none
    transmitters:
      - {id: low, frequency: 2402 MHz, power: 0.524 mW, gain: 0 dBi}
      - {id: middle, frequency: 2440 MHz, power: 0.515 mW, gain: 0 dBi}
      - {id: high, frequency: 2480 MHz, power: 0.545 mW, gain: 0 dBi}
  expect:
    low: {verdict: pass, exempt-low-power: {limit: 20 mW}}
    middle: {verdict: pass}
    high: {verdict: pass}

- name: An antenna power of 11.64 dBm is under 13.01 dBm
  source: Test report UNIA21112923ER-03, which ignores the gain
  device: {distance: 0 mm, transmitters: [{id: tx, frequency: 2437 MHz, power: 11.64 dBm, gain: 0 dBi}]}
  expect:
    tx: {verdict: pass, exempt-low-power: {status: exempt, limit: 20 mW}}

- name: The E limits of five LTE bands and of 863 MHz
  source: Test report CHTEW22090087, whose calculated fields are given here as measured; the LTE frequencies are inferred
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: srd, frequency: 863 MHz, e_field: 3.53 V/m}
      - {id: b28, frequency: 703 MHz, e_field: 20.54 V/m}
      - {id: b20, frequency: 832 MHz, e_field: 20.54 V/m}
      - {id: b8, frequency: 880 MHz, e_field: 20.54 V/m}
      - {id: b3, frequency: 1710 MHz, e_field: 20.54 V/m}
      - {id: b1, frequency: 1920 MHz, e_field: 20.54 V/m}
  expect:
    srd: {verdict: pass, field: {limit: 40.39 V/m}}
    b28: {verdict: pass, field: {limit: 36.46 V/m}}
    b20: {verdict: pass, field: {limit: 39.66 V/m}}
    b8: {verdict: pass, field: {limit: 40.79 V/m}}
    b3: {verdict: pass, field: {limit: 56.86 V/m}}
    b1: {verdict: pass, field: {limit: 60.25 V/m}}
