# The limit within a pulse.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: A pulse may be 1000 times the level, above 10 MHz; at 10 m an EIRP of 1256.6 W gives 1 W/m2
  device:
    distance: 10 m
    simultaneous: none
    transmitters:
      - {id: under, frequency: 9410 MHz, eirp: 12566 kW, duty: 0.01 %}
      - {id: over, frequency: 9410 MHz, eirp: 12568 kW, duty: 0.01 %}
      - {id: middle, frequency: 1000 MHz, eirp: 6283 kW, duty: 0.01 %}
      - {id: lowest, frequency: 10.01 MHz, eirp: 2514 kW, duty: 0.01 %}
      - {id: below, frequency: 10 MHz, eirp: 1 kW, duty: 0.01 %}
      - {id: steady, frequency: 9410 MHz, eirp: 1 kW, duty: 100 %}
  expect:
    under: {verdict: pass, mpe: [0.099997, pass], mpe-peak: [0.99997, pass]}
    over: {verdict: fail, mpe: pass, mpe-peak: [1.0001, fail]}
    middle: {verdict: pass, mpe-peak: {ratio: 0.99997, limit: 5000 W/m2}}
    lowest: {verdict: fail, mpe-peak: {ratio: 1.0003, limit: 2000 W/m2}}
    below: {mpe-peak: {limit: 87 V/m}}
    steady: {verdict: pass, mpe-peak: not-applicable}

- name: A measurement is a time average, so its pulse is limited too
  device:
    distance: 1 m
    simultaneous: none
    transmitters:
      - {id: density, frequency: 9410 MHz, eirp: 1 W, power_density: 1.01 W/m2, duty: 0.01 %}
      - {id: field, frequency: 9410 MHz, e_field: 10 V/m, duty: 0.01 %}
  expect:
    density: {verdict: fail, mpe: [0.101, pass], mpe-peak: [1.01, fail]}
    field: {verdict: pass, mpe-peak: [0.26525, pass]}

- name: The low-power exclusion does not pass a pulse that is over the limit at 20 cm, which 5026.5 W EIRP reaches
  device:
    distance: 1 cm
    simultaneous: none
    transmitters:
      - {id: under, frequency: 9410 MHz, power: 5026 W, gain: 0 dBi, duty: 0.0001 %}
      - {id: over, frequency: 9410 MHz, power: 5027 W, gain: 0 dBi, duty: 0.0001 %}
  not_evaluated: [pulses-at-the-body, whole-body-sar]
  expect:
    under: {verdict: pass, exempt-low-power: exempt}
    over: {verdict: needs-evaluation, exempt-low-power: exempt, far-field: [1.0001, not-exempt], message: while on}
