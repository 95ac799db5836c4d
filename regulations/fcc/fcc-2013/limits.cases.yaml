# Power density of mobile and fixed transmitters: every row, edge and scope boundary.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: Over the limit in the part of its range that has one, a transmitter is held back
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: under, frequency: 92-102 GHz, power: 1 mW, gain: 30 dBi}
      - {id: over, frequency: 92-102 GHz, power: 1 mW, gain: 45 dBi}
      - {id: with-sar, frequency: 0.2-1 MHz, eirp: 10 kW, sar: 0.1 W/kg}
  expect:
    under: {verdict: needs-evaluation, message: neither exempt nor evaluated}
    over: {verdict: needs-evaluation, message: over the limit in the part, mpe: not-applicable}
    with-sar: {verdict: needs-evaluation, message: over the limit in the part, sar: pass}

- name: The far-field formula decides from exactly 20 cm, and nothing closer
  device:
    simultaneous: none
    transmitters:
      - {id: closer, frequency: 2450 MHz, power: 2000 mW, gain: 0.5 dBi, distance: 19.99 cm}
      - {id: exactly, frequency: 2450 MHz, power: 2000 mW, gain: 0.5 dBi, distance: 20 cm}
      - {id: farther, frequency: 2450 MHz, power: 2000 mW, gain: 0.5 dBi, distance: 20.01 cm}
  expect:
    closer: {verdict: needs-evaluation, mpe: {status: not-applicable, reason: 20 cm}}
    exactly: {verdict: pass, mpe: {ratio: 0.44644, note: exactly 20 cm}}
    farther: {verdict: pass, mpe: 0.44599, sar: absent}
