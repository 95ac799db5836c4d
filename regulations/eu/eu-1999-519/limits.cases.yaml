# Power density of mobile and fixed transmitters: every row, edge and scope boundary.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: The general limit below, on and above each row edge; an edge takes the stricter row
  device:
    distance: 20000 m
    exposure: general
    simultaneous: none
    transmitters:
      - {id: 0.099MHz, frequency: 0.099 MHz, eirp: 1 W}
      - {id: 0.1MHz, frequency: 0.1 MHz, eirp: 1 W}
      - {id: 0.101MHz, frequency: 0.101 MHz, eirp: 1 W}
      - {id: 0.149MHz, frequency: 0.149 MHz, eirp: 1 W}
      - {id: 0.15MHz, frequency: 0.15 MHz, eirp: 1 W}
      - {id: 0.151MHz, frequency: 0.151 MHz, eirp: 1 W}
      - {id: 0.99MHz, frequency: 0.99 MHz, eirp: 1 W}
      - {id: 1MHz, frequency: 1 MHz, eirp: 1 W}
      - {id: 1.01MHz, frequency: 1.01 MHz, eirp: 1 W}
      - {id: 9.9MHz, frequency: 9.9 MHz, eirp: 1 W}
      - {id: 10MHz, frequency: 10 MHz, eirp: 1 W}
      - {id: 10.1MHz, frequency: 10.1 MHz, eirp: 1 W}
      - {id: 399MHz, frequency: 399 MHz, eirp: 1 W}
      - {id: 400MHz, frequency: 400 MHz, eirp: 1 W}
      - {id: 401MHz, frequency: 401 MHz, eirp: 1 W}
      - {id: 1999MHz, frequency: 1999 MHz, eirp: 1 W}
      - {id: 2000MHz, frequency: 2000 MHz, eirp: 1 W}
      - {id: 2001MHz, frequency: 2001 MHz, eirp: 1 W}
      - {id: 9990MHz, frequency: 9990 MHz, eirp: 1 W}
      - {id: 10GHz, frequency: 10000 MHz, eirp: 1 W}
      - {id: 10.01GHz, frequency: 10010 MHz, eirp: 1 W}
  expect:
    0.099MHz: {mpe: {limit: 87 V/m, citation: 0.003-0.1 MHz}}
    0.1MHz: {mpe: {limit: 87 V/m}}
    0.101MHz: {mpe: {limit: 87 V/m, citation: 0.1-0.15 MHz}}
    0.149MHz: {mpe: {limit: 87 V/m, citation: 0.1-0.15 MHz}}
    0.15MHz: {mpe: {limit: 87 V/m}}
    0.151MHz: {mpe: {limit: 87 V/m, citation: 0.15-1 MHz}}
    0.99MHz: {mpe: {limit: 87 V/m}}
    1MHz: {mpe: {limit: 87 V/m}}
    1.01MHz: {mpe: {limit: 86.568 V/m}}
    9.9MHz: {mpe: {limit: 27.65 V/m}}
    10MHz: {mpe: {limit: 2 W/m2}}
    10.1MHz: {mpe: {limit: 2 W/m2}}
    399MHz: {mpe: {limit: 2 W/m2}}
    400MHz: {mpe: {limit: 2 W/m2}}
    401MHz: {mpe: {limit: 2.005 W/m2}}
    1999MHz: {mpe: {limit: 9.995 W/m2}}
    2000MHz: {mpe: {limit: 10 W/m2}}
    2001MHz: {mpe: {limit: 10 W/m2}}
    9990MHz: {mpe: {limit: 10 W/m2, citation: 2000-10000 MHz}}
    10GHz: {mpe: {limit: 10 W/m2}}
    10.01GHz: {mpe: {limit: 10 W/m2, citation: 10000-300000 MHz}}

- name: The general table runs from 0.003 MHz to 300 GHz, and nothing outside it passes
  device:
    distance: 20000 m
    exposure: general
    simultaneous: none
    transmitters:
      - {id: below, frequency: 0.00297 MHz, eirp: 10 W}
      - {id: lowest, frequency: 0.003 MHz, eirp: 10 W}
      - {id: highest, frequency: 300000 MHz, eirp: 10 W}
      - {id: above, frequency: 300001 MHz, eirp: 10 W}
      - {id: partly, frequency: 290-310 GHz, eirp: 10 W}
  expect:
    below: {verdict: needs-evaluation, mpe: not-applicable}
    lowest: {verdict: pass, mpe: {limit: 87 V/m}}
    highest: {verdict: pass, mpe: {limit: 10 W/m2}}
    above: {verdict: needs-evaluation, mpe: not-applicable}
    partly: {verdict: needs-evaluation}

- name: A range is judged at its worst frequency, be that an end or a row in between
  device:
    distance: 20 m
    simultaneous: none
    transmitters:
      - {id: low-end, frequency: 824-849 MHz, eirp: 1000 W}
      - {id: high-end, frequency: 3.5-7 MHz, eirp: 1000 W}
      - {id: between, frequency: 12-470 MHz, eirp: 1000 W}
  expect:
    low-end: {mpe: {ratio: 0.048287, frequency_mhz: 824}}
    high-end: {mpe: {ratio: 0.069364, frequency_mhz: 7}}
    between: {mpe: 0.099472}

- name: The far-field formula decides from 20 cm
  device:
    simultaneous: none
    transmitters:
      - {id: closer, frequency: 2450 MHz, eirp: 1 W, distance: 19.99 cm}
      - {id: on-the-line, frequency: 2450 MHz, eirp: 1 W, distance: 20 cm}
  expect:
    closer: {verdict: needs-evaluation, mpe: not-applicable}
    on-the-line: {verdict: pass, mpe: {ratio: 0.19894, citation: Annex III}}

- name: Above 10 MHz, a result closer than lambda/2pi passes with a warning
  device: {distance: 40 cm, transmitters: [{id: tx, frequency: 100 MHz, eirp: 1 W}]}
  expect:
    tx: {verdict: pass, mpe: 0.24868, warning: near field}

- name: Up to 10 MHz the general peak field may not exceed 87 V/m, whatever the duty
  device:
    distance: 20 m
    exposure: general
    simultaneous: none
    transmitters:
      - {id: under, frequency: 5 MHz, eirp: 99 kW, duty: 1 %}
      - {id: over, frequency: 5 MHz, eirp: 103 kW, duty: 1 %}
      - {id: 10MHz, frequency: 10 MHz, eirp: 103 kW, duty: 1 %}
      - {id: 10.1MHz, frequency: 10.1 MHz, eirp: 103 kW, duty: 1 %}
      - {id: partly, frequency: 9-11 MHz, eirp: 103 kW, duty: 1 %}
      - {id: lowest, frequency: 0.003 MHz, eirp: 103 kW, duty: 1 %}
      - {id: below, frequency: 0.00297 MHz, eirp: 103 kW, duty: 1 %}
  expect:
    under: {verdict: pass, mpe-peak: {status: pass, ratio: 0.981, limit: 87 V/m}}
    over: {verdict: fail, mpe: [0.051032, pass], mpe-peak: [1.0206, fail]}
    10MHz: {verdict: fail, mpe-peak: fail}
    10.1MHz: {verdict: pass, mpe-peak: not-applicable}
    partly: {verdict: fail, mpe-peak: fail}
    lowest: {verdict: fail, mpe-peak: fail}
    below: {verdict: needs-evaluation, mpe-peak: not-applicable}

- name: Up to 10 MHz nothing passes closer than lambda/2pi, 4.771 m at 10 MHz
  device:
    simultaneous: none
    transmitters:
      - {id: charger, frequency: 0.125 MHz, power: 15 W, gain: -40 dBi, distance: 20 cm}
      - {id: inside, frequency: 10 MHz, eirp: 1 W, distance: 4.77 m}
      - {id: outside, frequency: 10 MHz, eirp: 1 W, distance: 4.78 m}
      - {id: 10.1MHz, frequency: 10.1 MHz, eirp: 1 W, distance: 4 m}
  expect:
    charger: {verdict: needs-evaluation, message: peak fields, mpe: pass}
    inside: {verdict: needs-evaluation, message: peak fields}
    outside: {verdict: pass}
    10.1MHz: {verdict: pass, warning: near field}

- name: There are no values for workers, so an occupational device needs evaluation
  device:
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: mobile, frequency: 2450 MHz, power: 10 mW, gain: 0 dBi, distance: 1 m}
      - {id: portable, frequency: 2450 MHz, power: 10 mW, gain: 0 dBi, distance: 5 mm, sar: 0.1 W/kg}
  expect:
    mobile:
      verdict: needs-evaluation
      mpe: {status: not-applicable, reason: occupational}
      exempt-low-power: not-applicable
    portable: {verdict: needs-evaluation, sar: {status: not-applicable, reason: occupational}}
