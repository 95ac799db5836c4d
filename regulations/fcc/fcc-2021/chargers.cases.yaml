# Wireless chargers under KDB 680106.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: Below 300 kHz the limits are 614 V/m and 1.63 A/m, and below 100 kHz 83 V/m and 90 A/m
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: lowest, frequency: 3 kHz, e_field: 83 V/m, h_field: 90 A/m}
      - {id: e-over, frequency: 99.9 kHz, e_field: 84 V/m, h_field: 9 A/m}
      - {id: edge, frequency: 100 kHz, e_field: 614 V/m, h_field: 1.63 A/m}
      - {id: h-over, frequency: 100 kHz, e_field: 84 V/m, h_field: 1.64 A/m}
      - {id: highest, frequency: 299 kHz, e_field: 1.2 V/m, h_field: 0.21 A/m}
      - {id: table-1, frequency: 301 kHz, e_field: 1.2 V/m, h_field: 0.21 A/m}
      - {id: across, frequency: 110-360 kHz, e_field: 1.2 V/m, h_field: 0.21 A/m}
      - {id: portable-below-sar, frequency: 85 kHz, e_field: 8.3 V/m, h_field: 45 A/m, distance: 1 cm}
      - {id: implant, frequency: 85 kHz, e_field: 8.3 V/m, h_field: 45 A/m, body: implant}
  expect:
    lowest: {verdict: pass, basis: secondary, field: [{ratio: 1, limit: 83 V/m}, {ratio: 1, limit: 90 A/m}]}
    e-over: {verdict: fail, field: [1.0242, fail]}
    edge: {verdict: pass, field: [{ratio: 1, limit: 614 V/m}, {ratio: 1, limit: 1.63 A/m}]}
    h-over: {verdict: fail, field: [1.0123, fail]}
    highest: {verdict: pass, field: {ratio: 0.016598, citation: KDB 680106}}
    table-1: {verdict: pass, basis: official, field: {ratio: 0.016598, citation: Table 1}}
    across: {verdict: pass, basis: secondary, field: [{citation: KDB 680106, status: pass}, {citation: Table 1, status: pass}]}
    portable-below-sar: {verdict: pass, field: [0.25, pass], exempt-charger: absent}
    implant: {verdict: needs-evaluation}

- name: The day before KDB 680106 v04 nothing limits the fields below 300 kHz
  device: {date: 2023-10-23, distance: 20 cm, transmitters: [{id: coil, frequency: 127.7 kHz, e_field: 1.2 V/m, h_field: 0.21 A/m}]}
  expect:
    coil: {verdict: needs-evaluation, field: not-applicable}

- name: The 50 % condition needs both fields below half their limits, under 1 MHz, and lists what else it needs
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: under, frequency: 127.7 kHz, e_field: 306 V/m, h_field: 0.814 A/m}
      - {id: h-equal, frequency: 127.7 kHz, e_field: 1 V/m, h_field: 0.815 A/m}
      - {id: e-equal, frequency: 127.7 kHz, e_field: 307 V/m, h_field: 0.1 A/m}
      - {id: low, frequency: 85 kHz, e_field: 41 V/m, h_field: 1 A/m}
      - {id: highest, frequency: 999 kHz, e_field: 1 V/m, h_field: 0.1 A/m}
      - {id: above, frequency: 1 MHz, e_field: 1 V/m, h_field: 0.1 A/m}
      - {id: one-field, frequency: 127.7 kHz, h_field: 0.1 A/m}
  expect:
    under: {verdict: pass, exempt-charger: {status: exempt, ratio: 0.99755, note: at most 15 W for each coil}}
    h-equal: {verdict: pass, exempt-charger: [1, not-exempt]}
    e-equal: {verdict: pass, exempt-charger: [1, not-exempt]}
    low: {exempt-charger: [0.97605, exempt]}
    highest: {exempt-charger: exempt}
    above: {exempt-charger: absent}
    one-field: {verdict: needs-evaluation, exempt-charger: absent}

- name: Below 100 kHz a duty hides no burst
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: equal, frequency: 99.9 kHz, e_field: 41.5 V/m, h_field: 1 A/m, duty: 25 %}
      - {id: over, frequency: 99.9 kHz, e_field: 41.6 V/m, h_field: 1 A/m, duty: 25 %}
      - {id: averaged, frequency: 100 kHz, e_field: 614 V/m, h_field: 1 A/m, duty: 25 %}
  expect:
    equal: {verdict: pass}
    over: {verdict: needs-evaluation, message: while on}
    averaged: {verdict: pass}
