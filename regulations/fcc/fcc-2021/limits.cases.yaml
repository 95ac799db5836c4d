# Power density of mobile and fixed transmitters: every row, edge and scope boundary.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: The general limit below, on and above each row edge; an edge takes the stricter row
  device:
    distance: 200 m
    exposure: general
    simultaneous: none
    transmitters:
      - {id: 1.33MHz, frequency: 1.33 MHz, eirp: 1 W}
      - {id: 1.34MHz, frequency: 1.34 MHz, eirp: 1 W}
      - {id: 1.35MHz, frequency: 1.35 MHz, eirp: 1 W}
      - {id: 29.9MHz, frequency: 29.9 MHz, eirp: 1 W}
      - {id: 30MHz, frequency: 30 MHz, eirp: 1 W}
      - {id: 30.1MHz, frequency: 30.1 MHz, eirp: 1 W}
      - {id: 299MHz, frequency: 299 MHz, eirp: 1 W}
      - {id: 300MHz, frequency: 300 MHz, eirp: 1 W}
      - {id: 301MHz, frequency: 301 MHz, eirp: 1 W}
      - {id: 1499MHz, frequency: 1499 MHz, eirp: 1 W}
      - {id: 1500MHz, frequency: 1500 MHz, eirp: 1 W}
      - {id: 1501MHz, frequency: 1501 MHz, eirp: 1 W}
  expect:
    1.33MHz: {mpe: {limit: 100 mW/cm2}}
    1.34MHz: {mpe: {limit: 100 mW/cm2}}
    1.35MHz: {mpe: {limit: 98.7654 mW/cm2}}
    29.9MHz: {mpe: {limit: 0.20134 mW/cm2}}
    30MHz: {mpe: {limit: 0.2 mW/cm2}}
    30.1MHz: {mpe: {limit: 0.2 mW/cm2}}
    299MHz: {mpe: {limit: 0.2 mW/cm2}}
    300MHz: {mpe: {limit: 0.2 mW/cm2}}
    301MHz: {mpe: {limit: 0.200667 mW/cm2}}
    1499MHz: {mpe: {limit: 0.999333 mW/cm2}}
    1500MHz: {mpe: {limit: 1 mW/cm2}}
    1501MHz: {mpe: {limit: 1 mW/cm2}}

- name: The general table runs from 0.3 MHz to 100 GHz, and nothing outside it passes
  device:
    distance: 200 m
    exposure: general
    simultaneous: none
    transmitters:
      - {id: below, frequency: 0.297 MHz, eirp: 10 W}
      - {id: lowest, frequency: 0.3 MHz, eirp: 10 W}
      - {id: highest, frequency: 100000 MHz, eirp: 10 W}
      - {id: above, frequency: 100001 MHz, eirp: 10 W}
      - {id: partly, frequency: 90-110 GHz, eirp: 10 W}
  expect:
    below: {verdict: needs-evaluation, mpe: not-applicable}
    lowest: {verdict: pass, mpe: {limit: 100 mW/cm2}}
    highest: {verdict: pass, mpe: {limit: 1 mW/cm2}}
    above: {verdict: needs-evaluation, mpe: not-applicable}
    partly: {verdict: needs-evaluation}

- name: The occupational limit below, on and above each row edge; an edge takes the stricter row
  device:
    distance: 200 m
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: 2.99MHz, frequency: 2.99 MHz, eirp: 1 W}
      - {id: 3MHz, frequency: 3 MHz, eirp: 1 W}
      - {id: 3.01MHz, frequency: 3.01 MHz, eirp: 1 W}
      - {id: 29.9MHz, frequency: 29.9 MHz, eirp: 1 W}
      - {id: 30MHz, frequency: 30 MHz, eirp: 1 W}
      - {id: 30.1MHz, frequency: 30.1 MHz, eirp: 1 W}
      - {id: 299MHz, frequency: 299 MHz, eirp: 1 W}
      - {id: 300MHz, frequency: 300 MHz, eirp: 1 W}
      - {id: 301MHz, frequency: 301 MHz, eirp: 1 W}
      - {id: 1499MHz, frequency: 1499 MHz, eirp: 1 W}
      - {id: 1500MHz, frequency: 1500 MHz, eirp: 1 W}
      - {id: 1501MHz, frequency: 1501 MHz, eirp: 1 W}
  expect:
    2.99MHz: {mpe: {limit: 100 mW/cm2}}
    3MHz: {mpe: {limit: 100 mW/cm2}}
    3.01MHz: {mpe: {limit: 99.3367 mW/cm2}}
    29.9MHz: {mpe: {limit: 1.0067 mW/cm2}}
    30MHz: {mpe: {limit: 1 mW/cm2}}
    30.1MHz: {mpe: {limit: 1 mW/cm2}}
    299MHz: {mpe: {limit: 1 mW/cm2}}
    300MHz: {mpe: {limit: 1 mW/cm2}}
    301MHz: {mpe: {limit: 1.00333 mW/cm2}}
    1499MHz: {mpe: {limit: 4.99667 mW/cm2}}
    1500MHz: {mpe: {limit: 5 mW/cm2}}
    1501MHz: {mpe: {limit: 5 mW/cm2}}

- name: The occupational table runs from 0.3 MHz to 100 GHz, and nothing outside it passes
  device:
    distance: 200 m
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: below, frequency: 0.297 MHz, eirp: 10 W}
      - {id: lowest, frequency: 0.3 MHz, eirp: 10 W}
      - {id: highest, frequency: 100000 MHz, eirp: 10 W}
      - {id: above, frequency: 100001 MHz, eirp: 10 W}
      - {id: partly, frequency: 90-110 GHz, eirp: 10 W}
  expect:
    below: {verdict: needs-evaluation, mpe: not-applicable}
    lowest: {verdict: pass, mpe: {limit: 100 mW/cm2}}
    highest: {verdict: pass, mpe: {limit: 5 mW/cm2}}
    above: {verdict: needs-evaluation, mpe: not-applicable}
    partly: {verdict: needs-evaluation}

- name: A density under the limit passes, and one over it fails
  device:
    distance: 50 cm
    simultaneous: none
    transmitters:
      - {id: under, frequency: 2450 MHz, eirp: 31410 mW}
      - {id: over, frequency: 2450 MHz, eirp: 31420 mW}
  expect:
    under: {verdict: pass, basis: official, mpe: [0.99981, pass]}
    over: {verdict: fail, basis: official, mpe: [1.0001, fail]}

- name: Tolerance, duty, gain and loss give the EIRP, and the headroom is where the ratio reaches 1
  device:
    distance: 40 cm
    transmitters:
      - {id: tx, frequency: 915 MHz, power: 30 dBm, tolerance: 1 dB, duty: 50 %, gain: 6 dBi, loss: 2 dB}
  expect:
    tx:
      power_mw: 629.46
      eirp_mw: 1581.1
      erp_mw: 964.11
      mpe: [0.12892, pass]
      min_distance_cm: 14.362
      max_gain_dbi: 14.897
      max_power_dbm: 38.897

- name: Ground reflection multiplies the density by 2.56
  device: {distance: 1 m, reflection: ground, transmitters: [{id: tx, frequency: 915 MHz, eirp: 20 W}]}
  expect:
    tx: {mpe: [0.66793, pass]}

- name: Full reflection multiplies the density by 4
  device: {distance: 1 m, reflection: full, transmitters: [{id: tx, frequency: 915 MHz, eirp: 20 W}]}
  expect:
    tx: {mpe: [1.0436, fail]}

- name: A range is judged at its worst frequency, be that an end or a row in between
  device:
    distance: 20 m
    simultaneous: none
    transmitters:
      - {id: low-end, frequency: 824-849 MHz, eirp: 1000 W}
      - {id: high-end, frequency: 14-21 MHz, eirp: 1000 W}
      - {id: between, frequency: 20-470 MHz, eirp: 1000 W}
  expect:
    low-end: {mpe: {ratio: 0.036215, frequency_mhz: 824}}
    high-end: {mpe: {ratio: 0.048741, frequency_mhz: 21}}
    between: {mpe: 0.099472}

- name: The far-field formula decides from exactly 20 cm, and nothing closer
  device:
    simultaneous: none
    transmitters:
      - {id: closer, frequency: 2450 MHz, power: 4000 mW, gain: 0 dBi, distance: 19.99 cm}
      - {id: exactly, frequency: 2450 MHz, power: 2000 mW, gain: 0.5 dBi, distance: 20 cm}
      - {id: farther, frequency: 2450 MHz, power: 2000 mW, gain: 0.5 dBi, distance: 20.01 cm}
  expect:
    closer: {verdict: needs-evaluation, mpe: {status: not-applicable, reason: 20 cm}}
    exactly: {verdict: pass, mpe: {ratio: 0.44644, note: exactly 20 cm}}
    farther: {verdict: pass, mpe: 0.44599, sar: absent}

- name: Closer than lambda/2pi, 47.71 cm at 100 MHz, the result carries a warning
  device:
    simultaneous: none
    transmitters:
      - {id: inside, frequency: 100 MHz, eirp: 1 W, distance: 47.7 cm}
      - {id: outside, frequency: 100 MHz, eirp: 1 W, distance: 47.8 cm}
  expect:
    inside: {warning: near field, mpe: {status: pass, note: near field}}
    outside: {verdict: pass, warning: none}

- name: Antennas multiply the power, and raise the gain by their number over the streams
  device:
    distance: 50 cm
    simultaneous: none
    transmitters:
      - {id: two-streams, frequency: 5745 MHz, power: 500 mW, gain: 0 dBi, antennas: 4, streams: 2}
      - {id: correlated, frequency: 5745 MHz, power: 500 mW, gain: 0 dBi, antennas: 4, correlated: true}
      - {id: uncorrelated, frequency: 5745 MHz, power: 500 mW, gain: 0 dBi, antennas: 4, correlated: false}
      - {id: directional, frequency: 5745 MHz, power: 500 mW, antennas: 4, directional_gain: 10 dBi}
  expect:
    two-streams: {power_mw: 2000, eirp_mw: 4000, mpe: 0.12732, max_gain_dbi: 11.961}
    correlated: {eirp_mw: 8000}
    uncorrelated: {eirp_mw: 2000}
    directional: {power_mw: 2000, eirp_mw: 20000}

- name: A result names the clauses for fixed sites, which are not evaluated
  device: {distance: 1 m, transmitters: [{id: tx, frequency: 2450 MHz, eirp: 1 W}]}
  not_evaluated: [fixed-sites]
  expect:
    tx: {verdict: pass}

- name: For a portable transmitter in the SAR range it names whole-body SAR instead
  device: {distance: 5 mm, transmitters: [{id: tx, frequency: 2450 MHz, eirp: 1 W, sar: 1 W/kg}]}
  not_evaluated: [whole-body-sar]
  expect:
    tx: {verdict: pass}
