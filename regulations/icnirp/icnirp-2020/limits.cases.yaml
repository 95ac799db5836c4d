# Power density of mobile and fixed transmitters: every row, edge and scope boundary.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: The general limit below, on and above each row edge
  device:
    distance: 500 m
    exposure: general
    simultaneous: none
    transmitters:
      - {id: 29.9MHz, frequency: 29.9 MHz, eirp: 1 W}
      - {id: 30MHz, frequency: 30 MHz, eirp: 1 W}
      - {id: 30.1MHz, frequency: 30.1 MHz, eirp: 1 W}
      - {id: 399MHz, frequency: 399 MHz, eirp: 1 W}
      - {id: 400MHz, frequency: 400 MHz, eirp: 1 W}
      - {id: 401MHz, frequency: 401 MHz, eirp: 1 W}
      - {id: 1999MHz, frequency: 1999 MHz, eirp: 1 W}
      - {id: 2000MHz, frequency: 2000 MHz, eirp: 1 W}
      - {id: 2001MHz, frequency: 2001 MHz, eirp: 1 W}
  expect:
    29.9MHz: {mpe: {limit: 0.073579 A/m}}
    30MHz: {mpe: {limit: 0.073333 A/m}}
    30.1MHz: {mpe: {limit: 2 W/m2}}
    399MHz: {mpe: {limit: 2 W/m2}}
    400MHz: {mpe: {limit: 2 W/m2}}
    401MHz: {mpe: {limit: 2.005 W/m2}}
    1999MHz: {mpe: {limit: 9.995 W/m2}}
    2000MHz: {mpe: {limit: 10 W/m2}}
    2001MHz: {mpe: {limit: 10 W/m2}}

- name: The general table runs from 0.1 MHz to 300 GHz, and nothing outside it passes
  device:
    distance: 500 m
    exposure: general
    simultaneous: none
    transmitters:
      - {id: below, frequency: 0.099 MHz, eirp: 10 W}
      - {id: lowest, frequency: 0.1 MHz, eirp: 10 W}
      - {id: highest, frequency: 300000 MHz, eirp: 10 W}
      - {id: above, frequency: 300001 MHz, eirp: 10 W}
      - {id: partly, frequency: 290-310 GHz, eirp: 10 W}
  expect:
    below: {verdict: needs-evaluation, mpe: not-applicable}
    lowest: {verdict: pass, mpe: {limit: 1503.6 V/m}}
    highest: {verdict: pass, mpe: {limit: 10 W/m2}}
    above: {verdict: needs-evaluation, mpe: not-applicable}
    partly: {verdict: needs-evaluation}

- name: The occupational limit below, on and above each row edge
  device:
    distance: 500 m
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: 29.9MHz, frequency: 29.9 MHz, eirp: 1 W}
      - {id: 30MHz, frequency: 30 MHz, eirp: 1 W}
      - {id: 30.1MHz, frequency: 30.1 MHz, eirp: 1 W}
      - {id: 399MHz, frequency: 399 MHz, eirp: 1 W}
      - {id: 400MHz, frequency: 400 MHz, eirp: 1 W}
      - {id: 401MHz, frequency: 401 MHz, eirp: 1 W}
      - {id: 1999MHz, frequency: 1999 MHz, eirp: 1 W}
      - {id: 2000MHz, frequency: 2000 MHz, eirp: 1 W}
      - {id: 2001MHz, frequency: 2001 MHz, eirp: 1 W}
  expect:
    29.9MHz: {mpe: {limit: 61.175 V/m}}
    30MHz: {mpe: {limit: 61.032 V/m}}
    30.1MHz: {mpe: {limit: 10 W/m2}}
    399MHz: {mpe: {limit: 10 W/m2}}
    400MHz: {mpe: {limit: 10 W/m2}}
    401MHz: {mpe: {limit: 10.025 W/m2}}
    1999MHz: {mpe: {limit: 49.975 W/m2}}
    2000MHz: {mpe: {limit: 50 W/m2}}
    2001MHz: {mpe: {limit: 50 W/m2}}

- name: The occupational table runs from 0.1 MHz to 300 GHz, and nothing outside it passes
  device:
    distance: 500 m
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: below, frequency: 0.099 MHz, eirp: 10 W}
      - {id: lowest, frequency: 0.1 MHz, eirp: 10 W}
      - {id: highest, frequency: 300000 MHz, eirp: 10 W}
      - {id: above, frequency: 300001 MHz, eirp: 10 W}
      - {id: partly, frequency: 290-310 GHz, eirp: 10 W}
  expect:
    below: {verdict: needs-evaluation, mpe: not-applicable}
    lowest: {verdict: pass, mpe: {limit: 3307.8 V/m}}
    highest: {verdict: pass, mpe: {limit: 50 W/m2}}
    above: {verdict: needs-evaluation, mpe: not-applicable}
    partly: {verdict: needs-evaluation}

- name: A range is judged at its worst frequency, be that an end or a row in between
  device:
    distance: 20 m
    simultaneous: none
    transmitters:
      - {id: low-end, frequency: 824-849 MHz, eirp: 1000 W}
      - {id: high-end, frequency: 14-21 MHz, eirp: 1000 W}
      - {id: between, frequency: 40-470 MHz, eirp: 1000 W}
  expect:
    low-end: {mpe: {ratio: 0.048287, frequency_mhz: 824}}
    high-end: {mpe: {ratio: 0.059147, frequency_mhz: 21}}
    between: {mpe: 0.099472}

- name: The far-field formula decides from 20 cm
  device:
    simultaneous: none
    transmitters:
      - {id: closer, frequency: 2450 MHz, eirp: 1 W, distance: 19.99 cm}
      - {id: on-the-line, frequency: 2450 MHz, eirp: 1 W, distance: 20 cm}
  expect:
    closer: {verdict: needs-evaluation, mpe: not-applicable}
    on-the-line: {verdict: pass, mpe: {ratio: 0.19894, citation: Table 5}}

- name: Closer than lambda/2pi, 47.71 cm at 100 MHz, nothing passes but an excess still fails
  device:
    transmitters:
      - {id: inside, frequency: 100 MHz, eirp: 1 W, distance: 47.7 cm}
      - {id: outside, frequency: 100 MHz, eirp: 1 W, distance: 47.8 cm}
      - {id: strong, frequency: 100 MHz, eirp: 10 W, distance: 47.7 cm}
    simultaneous:
      - {id: both, transmitters: [inside, outside]}
  expect:
    inside: {verdict: needs-evaluation, message: reactive near field}
    outside: {verdict: pass}
    strong: {verdict: fail, mpe: 1.7487}
    both: {verdict: needs-evaluation, message: inside needs an evaluation, mpe-sum: [0.34902, pass]}

- name: Up to 10 MHz the general peak field may not exceed 83 V/m, whatever the duty
  device:
    distance: 20 m
    exposure: general
    simultaneous: none
    transmitters:
      - {id: under, frequency: 5 MHz, eirp: 90 kW, duty: 1 %}
      - {id: over, frequency: 5 MHz, eirp: 94 kW, duty: 1 %}
      - {id: 10MHz, frequency: 10 MHz, eirp: 94 kW, duty: 1 %}
      - {id: 10.1MHz, frequency: 10.1 MHz, eirp: 94 kW, duty: 1 %}
      - {id: partly, frequency: 9-11 MHz, eirp: 94 kW, duty: 1 %}
      - {id: lowest, frequency: 0.1 MHz, eirp: 94 kW, duty: 1 %}
      - {id: below, frequency: 0.099 MHz, eirp: 94 kW, duty: 1 %}
  expect:
    under: {verdict: pass, mpe-peak: {status: pass, ratio: 0.97985, limit: 83 V/m}}
    over: {verdict: fail, mpe: [0.0074562, pass], mpe-peak: [1.0234, fail]}
    10MHz: {verdict: fail, mpe-peak: fail}
    10.1MHz: {verdict: pass, mpe-peak: not-applicable}
    partly: {verdict: fail, mpe-peak: fail}
    lowest: {verdict: fail, mpe-peak: fail}
    below: {verdict: needs-evaluation, mpe-peak: not-applicable}

- name: Up to 10 MHz the occupational peak field may not exceed 170 V/m, whatever the duty
  device:
    distance: 20 m
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: under, frequency: 5 MHz, eirp: 378 kW, duty: 1 %}
      - {id: over, frequency: 5 MHz, eirp: 393 kW, duty: 1 %}
      - {id: 10MHz, frequency: 10 MHz, eirp: 393 kW, duty: 1 %}
      - {id: 10.1MHz, frequency: 10.1 MHz, eirp: 393 kW, duty: 1 %}
      - {id: partly, frequency: 9-11 MHz, eirp: 393 kW, duty: 1 %}
      - {id: lowest, frequency: 0.1 MHz, eirp: 393 kW, duty: 1 %}
      - {id: below, frequency: 0.099 MHz, eirp: 393 kW, duty: 1 %}
  expect:
    under: {verdict: pass, mpe-peak: {status: pass, ratio: 0.98099, limit: 170 V/m}}
    over: {verdict: fail, mpe: [0.0064407, pass], mpe-peak: [1.0199, fail]}
    10MHz: {verdict: fail, mpe-peak: fail}
    10.1MHz: {verdict: pass, mpe-peak: not-applicable}
    partly: {verdict: fail, mpe-peak: fail}
    lowest: {verdict: fail, mpe-peak: fail}
    below: {verdict: needs-evaluation, mpe-peak: not-applicable}
