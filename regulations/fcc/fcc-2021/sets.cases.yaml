# Transmitters that are on together.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: Ratios add, each against its own limit, and only within a set
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 4070 mW}
      - {id: wifi-low, frequency: 2450 MHz, eirp: 4410 mW}
      - {id: wifi-high, frequency: 2450 MHz, eirp: 4640 mW}
    simultaneous:
      - {id: under, transmitters: [cell, wifi-low]}
      - {id: over, transmitters: [cell, wifi-high]}
  expect:
    cell: {verdict: pass}
    wifi-low: {verdict: pass}
    wifi-high: {verdict: pass}
    under: {verdict: pass, basis: secondary, mpe-sum: [0.98971, pass], min_distance_cm: 29.845, exposure-sum: absent}
    over: {verdict: fail, mpe-sum: [1.01, fail]}

- name: A set that was only assumed passes if its sum does
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 4070 mW}
      - {id: wifi, frequency: 2450 MHz, eirp: 4410 mW}
  expect:
    cell: {verdict: pass}
    wifi: {verdict: pass}
    all: {verdict: pass, mpe-sum: [0.98971, pass]}

- name: Over the limit, a set that was only assumed is a question and no failure
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 4070 mW}
      - {id: wifi, frequency: 2450 MHz, eirp: 4640 mW}
  expect:
    cell: {verdict: pass}
    wifi: {verdict: pass}
    all: {verdict: needs-evaluation, message: which transmit together, mpe-sum: [1.01, fail]}

- name: A sum that lacks a term cannot pass, and fails if the known terms exceed 1
  device:
    distance: 30 cm
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 4070 mW}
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
    over: {verdict: fail, mpe-sum: [1.01, fail]}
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
    low: {mpe: 0.21315}
    high: {mpe: 0.19894}
    wifi-2: {mpe: 0.039789}
    wifi-5: {mpe: 0.059683}
    worst: {verdict: pass, members: [low, wifi-5], mpe-sum: 0.27284}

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
    exactly: {verdict: pass, basis: secondary, mpe-sum: not-applicable, exposure-sum: [1, pass]}
    over: {verdict: fail, exposure-sum: [1.01, fail]}
    with-limb: {exposure-sum: [0.95, pass]}
    with-density: {exposure-sum: [0.95, pass]}
    with-mobile: {exposure-sum: [0.87732, pass]}
    open: {verdict: needs-evaluation, exposure-sum: not-applicable}

- name: An occupational set is summed against the occupational limits
  device:
    distance: 30 cm
    exposure: occupational
    simultaneous: all
    transmitters:
      - {id: cell, frequency: 900 MHz, eirp: 15 W}
      - {id: wifi, frequency: 2450 MHz, eirp: 10 W}
  expect:
    all: {verdict: pass, mpe-sum: [0.61894, pass]}

- name: Sources that are each exempt are exempt together only if their fractions add up to 1 or less
  device:
    distance: 5 mm
    transmitters:
      - {id: ble, frequency: 2480 MHz, power: 1.6 mW, gain: 0 dBi}
      - {id: lora-low, frequency: 915 MHz, power: 3.3 mW, gain: 0 dBi}
      - {id: lora-high, frequency: 915 MHz, power: 3.4 mW, gain: 0 dBi}
    simultaneous:
      - {id: under, transmitters: [ble, lora-low]}
      - {id: over, transmitters: [ble, lora-high]}
  expect:
    ble: {verdict: pass}
    lora-low: {verdict: pass}
    lora-high: {verdict: pass}
    under: {verdict: pass, exempt-sum: {status: exempt, ratio: 0.9946, citation: (ii)(B)}}
    over: {verdict: needs-evaluation, exempt-sum: {status: not-exempt, ratio: 1.0069, citation: (ii)(B)}}

- name: Each source enters by its smallest fraction, be that SAR-based, MPE-based or evaluated
  device:
    distance: 5 mm
    transmitters:
      - {id: ble, frequency: 2480 MHz, power: 1 mW, gain: 0 dBi}
      - {id: radar, frequency: 60000 MHz, erp: 10 mW, distance: 5 cm}
      - {id: cell, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 0.8 W/kg}
      - {id: remote, frequency: 2450 MHz, eirp: 2 W, distance: 50 cm}
      - {id: tiny, frequency: 8000 MHz, power: 0.1 mW, gain: 0 dBi}
    simultaneous:
      - {id: ble+radar, transmitters: [ble, radar]}
      - {id: ble+cell, transmitters: [ble, cell]}
      - {id: ble+remote, transmitters: [ble, remote]}
      - {id: cell+tiny, transmitters: [cell, tiny]}
  expect:
    tiny: {verdict: pass}
    ble+radar: {verdict: pass, exempt-sum: {status: exempt, ratio: 0.57636, citation: (ii)(B)}}
    ble+cell: {verdict: pass, exempt-sum: {status: exempt, ratio: 0.86802, citation: (ii)(B)}}
    ble+remote: {verdict: pass, exempt-sum: {status: exempt, ratio: 0.43169, citation: (ii)(B)}}
    cell+tiny: {verdict: needs-evaluation, exempt-sum: {status: not-applicable, reason: none for tiny}}

- name: An evaluated source enters that sum against the general limit, even in occupational use
  device:
    distance: 5 mm
    exposure: occupational
    simultaneous: all
    transmitters:
      - {id: ble, frequency: 2480 MHz, power: 1 mW, gain: 0 dBi}
      - {id: radio, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 4 W/kg}
  expect:
    all: {verdict: needs-evaluation, exempt-sum: {status: not-exempt, ratio: 2.868, citation: (ii)(B)}}

- name: Sources whose powers total less than 1 mW count as one
  device:
    distance: 0 mm
    transmitters:
      - {id: a, frequency: 8000 MHz, power: 0.5 mW, gain: 0 dBi}
      - {id: b, frequency: 8000 MHz, power: 0.49 mW, gain: 0 dBi}
      - {id: c, frequency: 8000 MHz, power: 0.5 mW, gain: 0 dBi}
    simultaneous:
      - {id: under, transmitters: [a, b]}
      - {id: exactly, transmitters: [a, c]}
  expect:
    under: {verdict: pass, basis: official, exempt-sum: {status: exempt, ratio: 0.99, citation: total power}}
    exactly: {verdict: needs-evaluation, exempt-sum: {status: not-exempt, ratio: 1, citation: total power}}

- name: Sources of up to 1 mW each are exempt when their antennas are at least 2 cm apart
  device:
    distance: 0 mm
    transmitters:
      - {id: a, frequency: 8000 MHz, power: 1 mW, gain: 0 dBi}
      - {id: b, frequency: 8000 MHz, power: 1 mW, gain: 0 dBi}
      - {id: strong, frequency: 8000 MHz, power: 1.01 mW, gain: 0 dBi}
    simultaneous:
      - {id: apart, transmitters: [a, b], spacing: 2 cm}
      - {id: close, transmitters: [a, b], spacing: 1.99 cm}
      - {id: unstated, transmitters: [a, b]}
      - {id: over, transmitters: [a, strong], spacing: 2 cm}
  expect:
    apart: {verdict: pass, exempt-sum: {status: exempt, ratio: 1, citation: spaced sources}}
    close: {verdict: needs-evaluation, exempt-sum: {status: not-applicable, reason: at least 2 cm}}
    unstated: {verdict: needs-evaluation, exempt-sum: {status: not-applicable, reason: not stated}}
    over: {verdict: needs-evaluation, exempt-sum: {status: not-exempt, ratio: 1.01, citation: spaced sources}}

- name: Implants cannot use the sum of fractions
  device:
    distance: 0 mm
    body: implant
    simultaneous: all
    transmitters:
      - {id: a, frequency: 403 MHz, power: 0.8 mW, gain: 0 dBi}
      - {id: b, frequency: 403 MHz, power: 0.8 mW, gain: 0 dBi}
  expect:
    a: {verdict: pass}
    b: {verdict: pass}
    all: {verdict: needs-evaluation, exempt-sum: {status: not-applicable, citation: (ii)(B)}}
