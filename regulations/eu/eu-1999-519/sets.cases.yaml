# Transmitters that are on together.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: Ratios add, each against its own limit, and only within a set
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 3050 mW}
      - {id: wifi-low, frequency: 2450 MHz, eirp: 4410 mW}
      - {id: wifi-high, frequency: 2450 MHz, eirp: 4640 mW}
    simultaneous:
      - {id: under, transmitters: [cell, wifi-low]}
      - {id: over, transmitters: [cell, wifi-high]}
  expect:
    cell: {verdict: pass}
    wifi-low: {verdict: pass}
    wifi-high: {verdict: pass}
    under: {verdict: pass, basis: unconfirmed, mpe-sum: [0.98922, pass], min_distance_cm: 29.838, exposure-sum: absent}
    over: {verdict: fail, mpe-sum: [1.0096, fail]}

- name: SAR and power density ratios add, and a total of exactly 1 passes
  device:
    distance: 1 cm
    transmitters:
      - {id: cell, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 1.5 W/kg}
      - {id: wifi, frequency: 2450 MHz, power: 500 mW, gain: 0 dBi, sar: 0.5 W/kg}
      - {id: wifi-high, frequency: 2450 MHz, power: 500 mW, gain: 0 dBi, sar: 0.52 W/kg}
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
    with-mobile: {exposure-sum: [0.87732, pass]}
    open: {verdict: needs-evaluation, exposure-sum: not-applicable}

- name: With confirmed values only, the total of SAR ratios gives no pass but can still fail
  confirmed_only: true
  device:
    distance: 1 cm
    transmitters:
      - {id: cell, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 1.5 W/kg}
      - {id: wifi, frequency: 2450 MHz, power: 500 mW, gain: 0 dBi, sar: 0.4 W/kg}
      - {id: wifi-high, frequency: 2450 MHz, power: 500 mW, gain: 0 dBi, sar: 0.6 W/kg}
    simultaneous:
      - {id: under, transmitters: [cell, wifi]}
      - {id: over, transmitters: [cell, wifi-high]}
  expect:
    under: {verdict: needs-evaluation, message: unconfirmed}
    over: {verdict: fail}

- name: With confirmed values only, the sum of power density ratios gives no pass
  confirmed_only: true
  device:
    distance: 30 cm
    simultaneous: all
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 3050 mW}
      - {id: wifi, frequency: 2450 MHz, eirp: 4410 mW}
  expect:
    cell: {verdict: pass}
    wifi: {verdict: pass}
    all: {verdict: needs-evaluation, message: unconfirmed}

- name: Two sources up to 10 MHz hold their set back, unless they are alternatives
  device:
    distance: 10 m
    transmitters:
      - {id: 7MHz, frequency: 7 MHz, eirp: 100 W}
      - {id: 10MHz, frequency: 10 MHz, eirp: 100 W}
      - {id: 10.1MHz, frequency: 10.1 MHz, eirp: 100 W}
    simultaneous:
      - {id: two, transmitters: [7MHz, 10MHz]}
      - {id: one, transmitters: [7MHz, 10.1MHz]}
      - {id: either, one_of_each: [[7MHz, 10MHz], [10.1MHz]]}
  expect:
    7MHz: {verdict: pass}
    10MHz: {verdict: pass}
    10.1MHz: {verdict: pass}
    two: {verdict: needs-evaluation, message: not evaluated here, mpe-sum: pass}
    one: {verdict: pass}
    either: {verdict: pass}
