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
    under: {verdict: pass, basis: secondary, mpe-sum: [0.98922, pass], min_distance_cm: 29.838, exposure-sum: absent}
    over: {verdict: fail, mpe-sum: [1.0096, fail]}

- name: A set that was only assumed passes if its sum does
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 3050 mW}
      - {id: wifi, frequency: 2450 MHz, eirp: 4410 mW}
  expect:
    cell: {verdict: pass}
    wifi: {verdict: pass}
    all: {verdict: pass, mpe-sum: [0.98922, pass]}

- name: Over the limit, a set that was only assumed is a question and no failure
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 3050 mW}
      - {id: wifi, frequency: 2450 MHz, eirp: 4640 mW}
  expect:
    cell: {verdict: pass}
    wifi: {verdict: pass}
    all: {verdict: needs-evaluation, message: which transmit together, mpe-sum: [1.0096, fail]}

- name: A sum that lacks a term cannot pass, and fails if the known terms exceed 1
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 3050 mW}
      - {id: wifi, frequency: 2450 MHz, eirp: 4640 mW}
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
    over: {verdict: fail, mpe-sum: [1.0096, fail]}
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
    low: {mpe: 0.28421}
    high: {mpe: 0.23405}
    wifi-2: {mpe: 0.039789}
    wifi-5: {mpe: 0.059683}
    worst: {verdict: pass, members: [low, wifi-5], mpe-sum: 0.34389}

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

- name: An occupational set is summed against the occupational limits
  device:
    distance: 30 cm
    exposure: occupational
    simultaneous: all
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 15 W}
      - {id: wifi, frequency: 2450 MHz, eirp: 10 W}
  expect:
    all: {verdict: pass, mpe-sum: [0.7663, pass]}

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

- name: Up to 30 MHz a source adds both its E and its H ratio to a sum
  device:
    distance: 5 m
    transmitters:
      - {id: 30MHz, frequency: 30 MHz, eirp: 100 W}
      - {id: 30.1MHz, frequency: 30.1 MHz, eirp: 100 W}
      - {id: link, frequency: 2450 MHz, eirp: 100 W}
      - {id: worn, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 1 W/kg, distance: 1 cm}
    simultaneous:
      - {id: fields, transmitters: [30MHz, link]}
      - {id: density, transmitters: [30.1MHz, link]}
      - {id: with-sar, transmitters: [30MHz, worn]}
  expect:
    30MHz: {mpe: 0.157}
    fields: {verdict: pass, basis: unconfirmed, mpe-sum: 0.34476}
    density: {basis: secondary, mpe-sum: 0.19099}
    with-sar: {exposure-sum: 0.81293}

- name: The same holds for the occupational levels
  device:
    distance: 5 m
    exposure: occupational
    simultaneous: all
    transmitters:
      - {id: 27MHz, frequency: 27 MHz, eirp: 100 W}
      - {id: link, frequency: 2450 MHz, eirp: 100 W}
  expect:
    all: {mpe-sum: 0.0598}
