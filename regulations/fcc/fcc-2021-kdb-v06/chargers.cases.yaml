# Wireless chargers.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: KDB 680106 holds beside v06 as it does beside D04
  device: {distance: 20 cm, transmitters: [{id: coil, frequency: 110-360 kHz, e_field: 1.2 V/m, h_field: 0.21 A/m}]}
  expect:
    coil: {verdict: pass, field: {ratio: 0.016598, citation: KDB 680106}, exempt-charger: exempt}
