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

- name: Local SAR and whole-body ratios add, on an unconfirmed reading
  device:
    transmitters:
      - {id: handset, frequency: 1900 MHz, eirp: 1 W, distance: 5 mm, sar: 1 W/kg}
      - {id: half, frequency: 28 GHz, eirp: 1 W, distance: 5 mm, power_density: 5 W/m2}
      - {id: more, frequency: 28 GHz, eirp: 1 W, distance: 5 mm, power_density: 5.1 W/m2}
    simultaneous:
      - {id: equal, transmitters: [handset, half]}
      - {id: over, transmitters: [handset, more]}
  expect:
    equal: {verdict: pass, basis: unconfirmed, exposure-sum: [1, pass]}
    over: {verdict: fail, exposure-sum: [1.01, fail]}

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

- name: Peak fields of two sources up to 10 MHz are not summed, so their set does not pass
  device:
    distance: 20 m
    transmitters:
      - {id: low, frequency: 7 MHz, eirp: 10 W}
      - {id: edge, frequency: 10 MHz, eirp: 10 W}
      - {id: above, frequency: 10.01 MHz, eirp: 10 W}
    simultaneous:
      - {id: two, transmitters: [low, edge]}
      - {id: one, transmitters: [low, above]}
  expect:
    two: {verdict: needs-evaluation, message: peak field strengths also add}
    one: {verdict: pass}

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
