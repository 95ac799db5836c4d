# Figures that others have published, matched to the digits they print.
# Where a publication gives only a limit or a threshold, the power is arbitrary.

- name: The uncontrolled limit at 1000 MHz
  source: H. Mazar, Human Radio Frequency Exposure Limits, EMC Europe 2016
  device: {distance: 10 m, transmitters: [{id: 1000MHz, frequency: 1000 MHz, eirp: 1 W}]}
  expect:
    1000MHz: {mpe: {limit: 2.94 W/m2}}

- name: 50 W EIRP at 1200 MHz needs 1.09 m
  source: Technical Guide for Safety Code 6, Example C-1, as quoted in the review notes of Tartanleaf.com's amateur-radio calculator
  device: {distance: 2 m, transmitters: [{id: tx, frequency: 1200 MHz, eirp: 50 W}]}
  expect:
    tx: {mpe: {limit: 3.33 W/m2}, min_distance_cm: 109}

- name: The uncontrolled limit at 146 MHz
  source: The review notes of Tartanleaf.com's amateur-radio calculator
  device: {distance: 10 m, transmitters: [{id: 146MHz, frequency: 146 MHz, eirp: 1 W}]}
  expect:
    146MHz: {mpe: {limit: 1.291 W/m2}}

- name: The controlled limit at 146 MHz
  source: The review notes of Tartanleaf.com's amateur-radio calculator
  device: {distance: 10 m, exposure: controlled, transmitters: [{id: 146MHz, frequency: 146 MHz, eirp: 1 W}]}
  expect:
    146MHz: {mpe: {limit: 7.800 W/m2}}

- name: 0.1291 W/m2 at 146 MHz and 0.06455 W/m2 at 446 MHz add up to 0.1381
  source: The review notes of Tartanleaf.com's amateur-radio calculator
  device:
    distance: 10 m
    simultaneous: all
    transmitters:
      - {id: 146MHz, frequency: 146 MHz, eirp: 162.232 W}
      - {id: 446MHz, frequency: 446 MHz, eirp: 81.1159 W}
  expect:
    146MHz: {mpe: {value: 0.1291 W/m2}}
    446MHz: {mpe: {value: 0.06455 W/m2}}
    all: {mpe-sum: 0.1381}

- name: GSM 850 at 20 cm
  source: UL Verification Services report 13018918-E15V2 (FCC ID BCG-E3501A)
  device:
    distance: 20 cm
    transmitters:
      - {id: gsm-850, frequency: 824.2-848.8 MHz, power: 32.75 dBm, gain: -1.70 dBi}
  expect:
    gsm-850: {eirp_mw: 1273.5, mpe: {value: 2.53 W/m2}}

- name: The SAR exemption threshold at 2450 MHz and 5 mm is 3 mW
  source: An article on Issue 6 at ghmediabusiness.com/article/20250213/7248.html
  device: {distance: 5 mm, transmitters: [{id: tx, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi}]}
  expect:
    tx: {exempt-sar: {limit: 3 mW}}

- name: Wi-Fi of 209 and 168 mW EIRP is not exempt under 5 mm
  source: The OpenDAP board's study of antennas and RF exposure, October 2026, section 5.5
  device:
    distance: <5 mm
    simultaneous: none
    transmitters:
      - {id: low, frequency: 2450 MHz, eirp: 209 mW, gain: 0 dBi}
      - {id: high, frequency: 5800 MHz, eirp: 168 mW, gain: 0 dBi}
  expect:
    low: {verdict: needs-evaluation, exempt-sar: not-exempt}
    high: {verdict: needs-evaluation, exempt-sar: not-exempt}
