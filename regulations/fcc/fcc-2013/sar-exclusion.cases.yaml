# The SAR test exclusion of KDB 447498 D01 v06, 4.3.1.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: Step a) rounds power and distance first, then the result, with halves going up
  device:
    simultaneous: none
    transmitters:
      - {id: 9.4mW, frequency: 2450 MHz, power: 9.4 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 9.5mW, frequency: 2450 MHz, power: 9.5 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 5.4mm, frequency: 2450 MHz, power: 10 mW, gain: 0 dBi, distance: 5.4 mm}
      - {id: 5.5mm, frequency: 2450 MHz, power: 10 mW, gain: 0 dBi, distance: 5.5 mm}
      - {id: 3.03, frequency: 2300 MHz, power: 10 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 3.05, frequency: 1000 MHz, power: 61 mW, gain: 0 dBi, distance: 20 mm}
  expect:
    9.4mW: {verdict: pass, exempt-sar: {status: exempt, value: 2.8}}
    9.5mW: {verdict: needs-evaluation, exempt-sar: {status: not-exempt, value: 3.1}}
    5.4mm: {verdict: needs-evaluation, exempt-sar: {status: not-exempt, value: 3.1}}
    5.5mm: {verdict: pass, exempt-sar: {status: exempt, value: 2.6}}
    3.03: {verdict: pass, exempt-sar: {status: exempt, value: 3, limit: 3}}
    3.05: {verdict: needs-evaluation, exempt-sar: {status: not-exempt, value: 3.1}}

- name: Under 5 mm counts as 5 mm
  device:
    simultaneous: none
    transmitters:
      - {id: touching, frequency: 2450 MHz, power: 9 mW, gain: 0 dBi, distance: 0 mm}
      - {id: 4.9mm, frequency: 2450 MHz, power: 9 mW, gain: 0 dBi, distance: 4.9 mm}
      - {id: 5mm, frequency: 2450 MHz, power: 9 mW, gain: 0 dBi, distance: 5 mm}
  expect:
    touching: {verdict: pass, exempt-sar: {status: exempt, value: 2.8, note: counts as 5 mm}}
    4.9mm: {verdict: pass, exempt-sar: {status: exempt, value: 2.8, note: counts as 5 mm}}
    5mm: {verdict: pass, exempt-sar: {status: exempt, value: 2.8}}

- name: Step a) allows 7.5 at a limb
  device:
    body: limb
    simultaneous: none
    transmitters:
      - {id: 24mW, frequency: 2450 MHz, power: 24 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 25mW, frequency: 2450 MHz, power: 25 mW, gain: 0 dBi, distance: 5 mm}
  expect:
    24mW: {verdict: pass, exempt-sar: {status: exempt, value: 7.5, limit: 7.5}}
    25mW: {verdict: needs-evaluation, exempt-sar: {status: not-exempt, value: 7.8}}

- name: The exclusion compares conducted power with tune-up and duty, at the top of the band
  device:
    simultaneous: none
    transmitters:
      - {id: high-gain, frequency: 2450 MHz, power: 9 mW, gain: 10 dBi, distance: 5 mm}
      - {id: band, frequency: 2402-2480 MHz, power: 12 dBm, tolerance: 1 dB, duty: 50 %, gain: 0 dBi, distance: 5 mm}
      - {id: no-gain, frequency: 2450 MHz, eirp: 1 mW, distance: 5 mm}
  expect:
    high-gain: {verdict: pass, exempt-sar: {status: exempt, value: 2.8}}
    band: {exempt-sar: {status: not-exempt, value: 3.1, frequency_mhz: 2480}}
    no-gain: {verdict: needs-evaluation, exempt-sar: {status: not-applicable, reason: "'gain'"}}

- name: Each step for the trunk, on both sides of 50 mm, 100 MHz and 1500 MHz
  device:
    body: trunk
    simultaneous: none
    transmitters:
      - {id: 2450MHz-50mm, frequency: 2450 MHz, power: 50 mW, gain: 0 dBi, distance: 50 mm}
      - {id: 2450MHz-50.1mm, frequency: 2450 MHz, power: 50 mW, gain: 0 dBi, distance: 50.1 mm}
      - {id: 100MHz-50mm, frequency: 100 MHz, power: 50 mW, gain: 0 dBi, distance: 50 mm}
      - {id: 100MHz-50.1mm, frequency: 100 MHz, power: 50 mW, gain: 0 dBi, distance: 50.1 mm}
      - {id: 99.9MHz-50mm, frequency: 99.9 MHz, power: 50 mW, gain: 0 dBi, distance: 50 mm}
      - {id: 99.9MHz-50.1mm, frequency: 99.9 MHz, power: 50 mW, gain: 0 dBi, distance: 50.1 mm}
      - {id: 1499MHz-100mm, frequency: 1499 MHz, power: 50 mW, gain: 0 dBi, distance: 100 mm}
      - {id: 1500MHz-100mm, frequency: 1500 MHz, power: 50 mW, gain: 0 dBi, distance: 100 mm}
      - {id: 1501MHz-100mm, frequency: 1501 MHz, power: 50 mW, gain: 0 dBi, distance: 100 mm}
      - {id: 13.56MHz-5mm, frequency: 13.56 MHz, power: 50 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 13.56MHz-100mm, frequency: 13.56 MHz, power: 50 mW, gain: 0 dBi, distance: 100 mm}
      - {id: 0.1MHz-5mm, frequency: 0.1 MHz, power: 50 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 6000MHz-5mm, frequency: 6000 MHz, power: 50 mW, gain: 0 dBi, distance: 5 mm}
  expect:
    2450MHz-50mm: {exempt-sar: {value: 1.6, citation: step a), basis: secondary}}
    2450MHz-50.1mm: {exempt-sar: {limit: 96.831 mW, citation: step b) 2), basis: secondary}}
    100MHz-50mm: {exempt-sar: {value: 0.3, citation: step a), basis: secondary}}
    100MHz-50.1mm: {exempt-sar: {limit: 474.41 mW, citation: step b) 1), basis: secondary}}
    99.9MHz-50mm: {exempt-sar: {limit: 237.27 mW, citation: step c) 2), basis: secondary}}
    99.9MHz-50.1mm: {exempt-sar: {limit: 474.61 mW, citation: step c) 1), basis: secondary}}
    1499MHz-100mm: {exempt-sar: {limit: 622.18 mW, citation: step b) 1), basis: secondary}}
    1500MHz-100mm: {exempt-sar: {limit: 622.47 mW, citation: step b) 1), basis: secondary}}
    1501MHz-100mm: {exempt-sar: {limit: 622.43 mW, citation: step b) 2), basis: secondary}}
    13.56MHz-5mm: {exempt-sar: {limit: 442.97 mW, citation: step c) 2), basis: secondary}}
    13.56MHz-100mm: {exempt-sar: {limit: 948.21 mW, citation: step c) 1), basis: secondary}}
    0.1MHz-5mm: {exempt-sar: {limit: 948.68 mW, citation: step c) 2), basis: secondary}}
    6000MHz-5mm: {exempt-sar: {value: 24.5, citation: step a), basis: secondary}}

- name: For the trunk the exclusion runs from 100 kHz to 6 GHz and stops at 20 cm
  device:
    distance: 100 mm
    body: trunk
    simultaneous: none
    transmitters:
      - {id: below, frequency: 0.099 MHz, power: 1 mW, gain: 0 dBi}
      - {id: lowest, frequency: 0.1 MHz, power: 1 mW, gain: 0 dBi}
      - {id: highest, frequency: 6000 MHz, power: 1 mW, gain: 0 dBi}
      - {id: above, frequency: 6001 MHz, power: 1 mW, gain: 0 dBi}
      - {id: partly, frequency: 5925-6425 MHz, power: 1 mW, gain: 0 dBi}
      - {id: 199mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 199 mm}
      - {id: 200mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 200 mm}
  expect:
    below: {verdict: needs-evaluation, exempt-sar: not-applicable}
    lowest: {exempt-sar: {limit: 2030.7 mW}}
    highest: {exempt-sar: {limit: 561.24 mW}}
    above: {verdict: needs-evaluation, exempt-sar: not-applicable}
    partly: {verdict: needs-evaluation, exempt-sar: not-applicable}
    199mm: {exempt-sar: {limit: 1585.8 mW}}
    200mm: {exempt-sar: not-applicable}

- name: Each step for the limb, on both sides of 50 mm, 100 MHz and 1500 MHz
  device:
    body: limb
    simultaneous: none
    transmitters:
      - {id: 2450MHz-50mm, frequency: 2450 MHz, power: 50 mW, gain: 0 dBi, distance: 50 mm}
      - {id: 2450MHz-50.1mm, frequency: 2450 MHz, power: 50 mW, gain: 0 dBi, distance: 50.1 mm}
      - {id: 100MHz-50mm, frequency: 100 MHz, power: 50 mW, gain: 0 dBi, distance: 50 mm}
      - {id: 100MHz-50.1mm, frequency: 100 MHz, power: 50 mW, gain: 0 dBi, distance: 50.1 mm}
      - {id: 99.9MHz-50mm, frequency: 99.9 MHz, power: 50 mW, gain: 0 dBi, distance: 50 mm}
      - {id: 99.9MHz-50.1mm, frequency: 99.9 MHz, power: 50 mW, gain: 0 dBi, distance: 50.1 mm}
      - {id: 1499MHz-100mm, frequency: 1499 MHz, power: 50 mW, gain: 0 dBi, distance: 100 mm}
      - {id: 1500MHz-100mm, frequency: 1500 MHz, power: 50 mW, gain: 0 dBi, distance: 100 mm}
      - {id: 1501MHz-100mm, frequency: 1501 MHz, power: 50 mW, gain: 0 dBi, distance: 100 mm}
      - {id: 13.56MHz-5mm, frequency: 13.56 MHz, power: 50 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 13.56MHz-100mm, frequency: 13.56 MHz, power: 50 mW, gain: 0 dBi, distance: 100 mm}
      - {id: 0.1MHz-5mm, frequency: 0.1 MHz, power: 50 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 6000MHz-5mm, frequency: 6000 MHz, power: 50 mW, gain: 0 dBi, distance: 5 mm}
  expect:
    2450MHz-50mm: {exempt-sar: {value: 1.6, citation: step a), basis: secondary}}
    2450MHz-50.1mm: {exempt-sar: {limit: 240.58 mW, citation: step b) 2), basis: secondary}}
    100MHz-50mm: {exempt-sar: {value: 0.3, citation: step a), basis: secondary}}
    100MHz-50.1mm: {exempt-sar: {limit: 1185.9 mW, citation: step b) 1), basis: secondary}}
    99.9MHz-50mm: {exempt-sar: {limit: 593.18 mW, citation: step c) 2), basis: unconfirmed}}
    99.9MHz-50.1mm: {exempt-sar: {limit: 1186.4 mW, citation: step c) 1), basis: secondary}}
    1499MHz-100mm: {exempt-sar: {limit: 805.95 mW, citation: step b) 1), basis: secondary}}
    1500MHz-100mm: {exempt-sar: {limit: 806.19 mW, citation: step b) 1), basis: secondary}}
    1501MHz-100mm: {exempt-sar: {limit: 806.08 mW, citation: step b) 2), basis: secondary}}
    13.56MHz-5mm: {exempt-sar: {limit: 1107.4 mW, citation: step c) 2), basis: unconfirmed}}
    13.56MHz-100mm: {exempt-sar: {limit: 2277.1 mW, citation: step c) 1), basis: secondary}}
    0.1MHz-5mm: {exempt-sar: {limit: 2371.7 mW, citation: step c) 2), basis: unconfirmed}}
    6000MHz-5mm: {exempt-sar: {value: 24.5, citation: step a), basis: secondary}}

- name: For the limb the exclusion runs from 100 kHz to 6 GHz and stops at 20 cm
  device:
    distance: 100 mm
    body: limb
    simultaneous: none
    transmitters:
      - {id: below, frequency: 0.099 MHz, power: 1 mW, gain: 0 dBi}
      - {id: lowest, frequency: 0.1 MHz, power: 1 mW, gain: 0 dBi}
      - {id: highest, frequency: 6000 MHz, power: 1 mW, gain: 0 dBi}
      - {id: above, frequency: 6001 MHz, power: 1 mW, gain: 0 dBi}
      - {id: partly, frequency: 5925-6425 MHz, power: 1 mW, gain: 0 dBi}
      - {id: 199mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 199 mm}
      - {id: 200mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 200 mm}
  expect:
    below: {verdict: needs-evaluation, exempt-sar: not-applicable}
    lowest: {exempt-sar: {limit: 4876.7 mW}}
    highest: {exempt-sar: {limit: 653.09 mW}}
    above: {verdict: needs-evaluation, exempt-sar: not-applicable}
    partly: {verdict: needs-evaluation, exempt-sar: not-applicable}
    199mm: {exempt-sar: {limit: 1729.6 mW}}
    200mm: {exempt-sar: not-applicable}

- name: A power equal to the step b) threshold is excluded
  device:
    distance: 80 mm
    body: head
    simultaneous: none
    transmitters:
      - {id: equal, frequency: 1000 MHz, power: 350 mW, gain: 0 dBi}
      - {id: over, frequency: 1000 MHz, power: 351 mW, gain: 0 dBi}
  expect:
    equal: {verdict: pass, exempt-sar: [1, exempt]}
    over: {verdict: needs-evaluation, exempt-sar: [1.0029, not-exempt]}

- name: Step c) 2) keeps the logarithmic factor
  device: {distance: 5 mm, transmitters: [{id: nfc, frequency: 13.56 MHz, power: 400 mW, gain: 0 dBi}]}
  expect:
    nfc: {verdict: pass, basis: secondary, exempt-sar: [0.90299, exempt]}

- name: With confirmed values only, step c) 2) gives no pass at a limb and step a) still does
  confirmed_only: true
  device:
    distance: 5 mm
    simultaneous: none
    transmitters:
      - {id: nfc, frequency: 13.56 MHz, power: 400 mW, gain: 0 dBi, body: limb}
      - {id: bt, frequency: 2450 MHz, power: 5 mW, gain: 0 dBi}
      - {id: measured, frequency: 13.56 MHz, power: 400 mW, gain: 0 dBi, body: limb, sar: 0.1 W/kg}
  expect:
    nfc: {verdict: needs-evaluation, message: unconfirmed}
    bt: {verdict: pass, basis: secondary}
    measured: {verdict: pass, basis: official}

- name: The exclusion is for the general population only
  device:
    distance: 5 mm
    exposure: occupational
    transmitters:
      - {id: tx, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi}
  expect:
    tx: {verdict: needs-evaluation, exempt-sar: {status: not-applicable, reason: occupational}}

- name: An implant is not excluded, and there is no 1 mW exemption
  device: {distance: 0 mm, body: implant, transmitters: [{id: tx, frequency: 403 MHz, power: 0.025 mW, gain: 0 dBi}]}
  expect:
    tx: {verdict: needs-evaluation, exempt-sar: {status: not-applicable, reason: implant}, exempt-1mw: absent}

- name: A reported SAR over the limit fails an excluded transmitter
  device: {distance: 5 mm, transmitters: [{id: tx, frequency: 2450 MHz, power: 5 mW, gain: 0 dBi, sar: 1.7 W/kg}]}
  expect:
    tx: {verdict: fail, exempt-sar: exempt}

- name: An exclusion at 19 cm does not pass what is over the limit at 20 cm, alone or in a set
  device:
    distance: 19 cm
    transmitters:
      - {id: dish, frequency: 5800 MHz, power: 30 dBm, gain: 23 dBi}
      - {id: half, frequency: 5800 MHz, power: 251.3 mW, gain: 10 dBi}
      - {id: same, frequency: 5800 MHz, power: 251.3 mW, gain: 10 dBi}
      - {id: mobile, frequency: 5800 MHz, eirp: 2514 mW, distance: 20 cm}
    simultaneous:
      - {id: under, transmitters: [half, same]}
      - {id: over, transmitters: [half, mobile]}
  expect:
    dish: {verdict: needs-evaluation, exempt-sar: exempt, far-field: [39.694, not-exempt]}
    half: {verdict: pass}
    under: {verdict: pass, far-field: absent}
    over: {verdict: needs-evaluation, exposure-sum: pass, far-field: [1.0001, not-exempt]}

- name: The exclusion needs no gain
  device: {distance: <5 mm, transmitters: [{id: tx, frequency: 2480 MHz, power: 2 mW}]}
  expect:
    tx: {verdict: pass, exempt-sar: {ratio: 0.2, note: up to 34.00 dBi}}

- name: A question is asked of a transmitter that is not excluded only if another reading could exclude it
  device:
    distance: 5 mm
    simultaneous: none
    transmitters:
      - {id: might, frequency: 2450 MHz, power: 18 mW}
      - {id: cannot, frequency: 2450 MHz, power: 21 mW}
    questions:
      - {text: "Is the duty included?", assumed: It is, relief: 2}
  expect:
    might: {verdict: needs-evaluation, question: duty}
    cannot: {verdict: needs-evaluation, question: none}

- name: A doubt that could raise a power counts through the prescribed rounding, and for the far-field sum
  device:
    distance: 19 cm
    transmitters:
      - {id: rounds-down, frequency: 2450 MHz, power: 4.39 mW, gain: 0 dBi, distance: 5 mm}
      - {id: rounds-up, frequency: 2450 MHz, power: 4.4 mW, gain: 0 dBi, distance: 5 mm}
      - {id: asked, frequency: 5800 MHz, power: 200 mW, gain: 10 dBi}
      - {id: small, frequency: 5800 MHz, power: 70 mW, gain: 10 dBi}
      - {id: large, frequency: 5800 MHz, power: 71 mW, gain: 10 dBi}
    simultaneous:
      - {id: holds, transmitters: [asked, small]}
      - {id: might-not, transmitters: [asked, large]}
    questions:
      - {text: "Is the tolerance included?", assumed: It is, subjects: [rounds-down, rounds-up, asked], relief: 1, rise: 2.16}
  expect:
    rounds-down: {verdict: pass}
    rounds-up: {verdict: needs-evaluation, question: tolerance}
    holds: {verdict: pass}
    might-not: {verdict: needs-evaluation, far-field: [0.53914, pass], question: tolerance}
