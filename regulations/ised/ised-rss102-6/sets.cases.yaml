# Transmitters that are on together.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: Ratios add, each against its own limit, and only within a set
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 1860 mW}
      - {id: wifi-low, frequency: 2450 MHz, eirp: 2390 mW}
      - {id: wifi-high, frequency: 2450 MHz, eirp: 2510 mW}
    simultaneous:
      - {id: under, transmitters: [cell, wifi-low]}
      - {id: over, transmitters: [cell, wifi-high]}
  expect:
    cell: {verdict: pass}
    wifi-low: {verdict: pass}
    wifi-high: {verdict: pass}
    under: {verdict: pass, basis: secondary, mpe-sum: [0.9908, pass], min_distance_cm: 29.862, exposure-sum: absent}
    over: {verdict: fail, mpe-sum: [1.0104, fail]}

- name: A set that was only assumed passes if its sum does
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 1860 mW}
      - {id: wifi, frequency: 2450 MHz, eirp: 2390 mW}
  expect:
    cell: {verdict: pass}
    wifi: {verdict: pass}
    all: {verdict: pass, mpe-sum: [0.9908, pass]}

- name: Over the limit, a set that was only assumed is a question and no failure
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 1860 mW}
      - {id: wifi, frequency: 2450 MHz, eirp: 2510 mW}
  expect:
    cell: {verdict: pass}
    wifi: {verdict: pass}
    all: {verdict: needs-evaluation, message: which transmit together, mpe-sum: [1.0104, fail]}

- name: A sum that lacks a term cannot pass, and fails if the known terms exceed 1
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 1860 mW}
      - {id: wifi, frequency: 2450 MHz, eirp: 2510 mW}
      - {id: no-limit, frequency: 310 GHz, eirp: 10 W}
    simultaneous:
      - {id: open, transmitters: [cell, no-limit]}
      - {id: over, transmitters: [cell, wifi, no-limit]}
      - {id: either, one_of_each: [[wifi, no-limit]]}
  expect:
    cell: {verdict: pass}
    wifi: {verdict: pass}
    no-limit: {verdict: needs-evaluation}
    open: {verdict: needs-evaluation, mpe-sum: {status: not-applicable, reason: none for no-limit}}
    over: {verdict: fail, mpe-sum: [1.0104, fail]}
    either: {verdict: needs-evaluation}

- name: Of alternatives, the one with the largest ratio counts, which need not be the strongest
  device:
    distance: 20 cm
    transmitters:
      - {id: low, frequency: 700 MHz, eirp: 500 mW}
      - {id: high, frequency: 1700 MHz, eirp: 1000 mW}
      - {id: wifi-2, frequency: 2412 MHz, eirp: 200 mW}
      - {id: wifi-5, frequency: 5180 MHz, eirp: 300 mW}
    simultaneous:
      - {id: worst, one_of_each: [[low, high], [wifi-2, wifi-5]]}
  expect:
    low: {mpe: 0.43174}
    high: {mpe: 0.47088}
    wifi-2: {mpe: 0.074149}
    wifi-5: {mpe: 0.065969}
    worst: {verdict: pass, members: [high, wifi-2], mpe-sum: 0.54502}

- name: SAR and power density ratios add, and a total of exactly 1 passes
  device:
    distance: 1 cm
    transmitters:
      - {id: cell, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 1.2 W/kg}
      - {id: wifi, frequency: 2450 MHz, power: 500 mW, gain: 0 dBi, sar: 0.4 W/kg}
      - {id: wifi-high, frequency: 2450 MHz, power: 500 mW, gain: 0 dBi, sar: 0.416 W/kg}
      - {id: wrist, frequency: 2450 MHz, power: 500 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
      - {id: mm-wave, frequency: 28000 MHz, power: 500 mW, gain: 0 dBi, power_density: 2 W/m2}
      - {id: remote, frequency: 2450 MHz, eirp: 1 W, distance: 25 cm}
      - {id: unmeasured, frequency: 5500 MHz, power: 500 mW, gain: 0 dBi}
    simultaneous:
      - {id: exactly, transmitters: [cell, wifi]}
      - {id: over, transmitters: [cell, wifi-high]}
      - {id: with-limb, transmitters: [cell, wrist]}
      - {id: with-density, transmitters: [cell, mm-wave]}
      - {id: with-mobile, transmitters: [cell, remote]}
      - {id: open, transmitters: [cell, unmeasured]}
  expect:
    exactly: {verdict: pass, basis: unconfirmed, mpe-sum: not-applicable, exposure-sum: [1, pass]}
    over: {verdict: fail, exposure-sum: [1.01, fail]}
    with-limb: {exposure-sum: [0.95, pass]}
    with-density: {exposure-sum: [0.95, pass]}
    with-mobile: {exposure-sum: [0.98476, pass]}
    open: {verdict: needs-evaluation, exposure-sum: not-applicable}

- name: With confirmed values only, the total of SAR ratios gives no pass but can still fail
  confirmed_only: true
  device:
    distance: 1 cm
    transmitters:
      - {id: cell, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 1.2 W/kg}
      - {id: wifi, frequency: 2450 MHz, power: 500 mW, gain: 0 dBi, sar: 0.32 W/kg}
      - {id: wifi-high, frequency: 2450 MHz, power: 500 mW, gain: 0 dBi, sar: 0.48 W/kg}
    simultaneous:
      - {id: under, transmitters: [cell, wifi]}
      - {id: over, transmitters: [cell, wifi-high]}
  expect:
    under: {verdict: needs-evaluation, message: unconfirmed}
    over: {verdict: fail}

- name: An occupational set is summed against the occupational limits
  device:
    distance: 30 cm
    exposure: occupational
    simultaneous: all
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 15 W}
      - {id: wifi, frequency: 2450 MHz, eirp: 10 W}
  expect:
    all: {verdict: pass, mpe-sum: [0.96163, pass]}

- name: An exempt portable transmitter enters the total exposure ratio with an estimate
  device:
    distance: 5 mm
    transmitters:
      - {id: cell, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 0.8 W/kg}
      - {id: bt, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi}
      - {id: uwb, frequency: 8000 MHz, power: 0.5 mW, gain: 0 dBi}
      - {id: bt-reported, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi, sar: 0.08 W/kg}
      - {id: uwb-measured, frequency: 8000 MHz, power: 0.5 mW, gain: 0 dBi, power_density: 0.1 W/m2}
    simultaneous:
      - {id: cell+bt, transmitters: [cell, bt]}
      - {id: cell+uwb, transmitters: [cell, uwb]}
      - {id: cell+bt-reported, transmitters: [cell, bt-reported]}
      - {id: cell+uwb-measured, transmitters: [cell, uwb-measured]}
  expect:
    cell+bt: {verdict: pass, basis: unconfirmed, exposure-sum: 0.66667}
    cell+uwb: {verdict: pass, basis: unconfirmed, exposure-sum: 0.55}
    cell+bt-reported: {verdict: pass, basis: unconfirmed, exposure-sum: 0.55}
    cell+uwb-measured: {verdict: pass, basis: unconfirmed, exposure-sum: 0.51}

- name: A total that only an estimate takes over 1 calls for measurement
  device:
    distance: 5 mm
    simultaneous: all
    transmitters:
      - {id: cell, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 1.52 W/kg}
      - {id: bt, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi}
  expect:
    bt: {verdict: pass}
    all: {verdict: needs-evaluation, exposure-sum: [1.1167, not-exempt]}

- name: Transmitters that are each exempt by their EIRP still add up
  device:
    distance: 20 cm
    simultaneous: all
    transmitters:
      - {id: cell, frequency: 824 MHz, eirp: 1 W}
      - {id: wifi, frequency: 2412 MHz, eirp: 1 W}
  expect:
    cell: {exempt-eirp: exempt}
    wifi: {exempt-eirp: exempt}
    all: {verdict: fail, mpe-sum: [1.1432, fail]}
