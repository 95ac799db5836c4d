# Exemptions from routine evaluation, beyond 20 cm and close to the body.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: The EIRP threshold below, on and above each band edge; an edge belongs to the band above it
  device:
    distance: 10 m
    simultaneous: none
    transmitters:
      - {id: below, frequency: 0.0029 MHz, eirp: 1 W}
      - {id: 0.003MHz, frequency: 0.003 MHz, eirp: 1 W}
      - {id: 19.9MHz, frequency: 19.9 MHz, eirp: 1 W}
      - {id: 20MHz, frequency: 20 MHz, eirp: 1 W}
      - {id: 20.1MHz, frequency: 20.1 MHz, eirp: 1 W}
      - {id: 47.9MHz, frequency: 47.9 MHz, eirp: 1 W}
      - {id: 48MHz, frequency: 48 MHz, eirp: 1 W}
      - {id: 48.1MHz, frequency: 48.1 MHz, eirp: 1 W}
      - {id: 299MHz, frequency: 299 MHz, eirp: 1 W}
      - {id: 300MHz, frequency: 300 MHz, eirp: 1 W}
      - {id: 301MHz, frequency: 301 MHz, eirp: 1 W}
      - {id: 5990MHz, frequency: 5990 MHz, eirp: 1 W}
      - {id: 6000MHz, frequency: 6000 MHz, eirp: 1 W}
      - {id: 6010MHz, frequency: 6010 MHz, eirp: 1 W}
      - {id: 300GHz, frequency: 300000 MHz, eirp: 1 W}
      - {id: above, frequency: 300001 MHz, eirp: 1 W}
  expect:
    below: {exempt-eirp: not-applicable}
    0.003MHz: {exempt-eirp: {limit: 1 W}}
    19.9MHz: {exempt-eirp: {limit: 1 W}}
    20MHz: {exempt-eirp: {limit: 1.004 W}}
    20.1MHz: {exempt-eirp: {limit: 1.0015 W}}
    47.9MHz: {exempt-eirp: {limit: 0.64875 W}}
    48MHz: {exempt-eirp: {limit: 0.6 W}}
    48.1MHz: {exempt-eirp: {limit: 0.6 W}}
    299MHz: {exempt-eirp: {limit: 0.6 W}}
    300MHz: {exempt-eirp: {limit: 0.64586 W}}
    301MHz: {exempt-eirp: {limit: 0.64733 W}}
    5990MHz: {exempt-eirp: {limit: 4.9976 W}}
    6000MHz: {exempt-eirp: {limit: 5 W}}
    6010MHz: {exempt-eirp: {limit: 5 W}}
    300GHz: {exempt-eirp: {limit: 5 W}}
    above: {verdict: needs-evaluation, exempt-eirp: not-applicable}

- name: An EIRP equal to the threshold is exempt, and one over it can still pass on its density
  device:
    distance: 2 m
    simultaneous: none
    transmitters:
      - {id: equal, frequency: 150 MHz, eirp: 600 mW}
      - {id: over, frequency: 150 MHz, eirp: 601 mW}
      - {id: across, frequency: 40-400 MHz, eirp: 620 mW}
  expect:
    equal: {exempt-eirp: {status: exempt, ratio: 1, basis: unconfirmed}}
    over: {verdict: pass, exempt-eirp: [1.0017, not-exempt]}
    across: {exempt-eirp: [1.0333, not-exempt]}

- name: At exactly 20 cm the EIRP exemption takes over from the SAR table
  device:
    simultaneous: none
    transmitters:
      - {id: closer, frequency: 2450 MHz, power: 200 mW, gain: 0 dBi, distance: 19.99 cm}
      - {id: exactly, frequency: 2450 MHz, power: 200 mW, gain: 0 dBi, distance: 20 cm}
  expect:
    closer: {verdict: pass, basis: unconfirmed, exempt-eirp: not-applicable, exempt-sar: [0.81633, exempt]}
    exactly: {verdict: pass, basis: secondary, exempt-eirp: [0.073723, exempt], exempt-sar: not-applicable}

- name: An exempt transmitter over the limit fails
  device: {distance: 20 cm, reflection: ground, transmitters: [{id: tx, frequency: 915 MHz, eirp: 1 W}]}
  expect:
    tx: {verdict: fail, mpe: 1.8408, exempt-eirp: exempt}

- name: The SAR table is linear in frequency, on both sides of each printed row
  device:
    simultaneous: none
    transmitters:
      - {id: 290MHz-5mm, frequency: 290 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 310MHz-5mm, frequency: 310 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 440MHz-5mm, frequency: 440 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 460MHz-5mm, frequency: 460 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 825MHz-5mm, frequency: 825 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 845MHz-5mm, frequency: 845 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 1890MHz-5mm, frequency: 1890 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 1910MHz-5mm, frequency: 1910 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 2440MHz-5mm, frequency: 2440 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 2460MHz-5mm, frequency: 2460 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 3490MHz-5mm, frequency: 3490 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 3510MHz-5mm, frequency: 3510 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 5790MHz-5mm, frequency: 5790 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 5810MHz-5mm, frequency: 5810 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 433.92MHz-5mm, frequency: 433.92 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 915MHz-25mm, frequency: 915 MHz, power: 1 mW, gain: 0 dBi, distance: 25 mm}
  expect:
    290MHz-5mm: {exempt-sar: {limit: 45 mW}}
    310MHz-5mm: {exempt-sar: {limit: 44.133 mW}}
    440MHz-5mm: {exempt-sar: {limit: 32.867 mW}}
    460MHz-5mm: {exempt-sar: {limit: 31.714 mW}}
    825MHz-5mm: {exempt-sar: {limit: 21.286 mW}}
    845MHz-5mm: {exempt-sar: {limit: 20.859 mW}}
    1890MHz-5mm: {exempt-sar: {limit: 6.1408 mW}}
    1910MHz-5mm: {exempt-sar: {limit: 5.9455 mW}}
    2440MHz-5mm: {exempt-sar: {limit: 3.0545 mW}}
    2460MHz-5mm: {exempt-sar: {limit: 2.9905 mW}}
    3490MHz-5mm: {exempt-sar: {limit: 2.0095 mW}}
    3510MHz-5mm: {exempt-sar: {limit: 1.9957 mW}}
    5790MHz-5mm: {exempt-sar: {limit: 1.0043 mW}}
    5810MHz-5mm: {exempt-sar: {limit: 1 mW}}
    433.92MHz-5mm: {exempt-sar: {limit: 33.394 mW}}
    915MHz-25mm: {exempt-sar: {limit: 70.873 mW}}

- name: Between columns the smaller distance holds, and under 5 mm counts as 5 mm
  device:
    simultaneous: none
    transmitters:
      - {id: 2450MHz-0mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 0 mm}
      - {id: 2450MHz-4.9mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 4.9 mm}
      - {id: 2450MHz-9.9mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 9.9 mm}
      - {id: 2450MHz-14.9mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 14.9 mm}
      - {id: 2450MHz-19.9mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 19.9 mm}
      - {id: 2450MHz-24.9mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 24.9 mm}
      - {id: 2450MHz-29.9mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 29.9 mm}
      - {id: 2450MHz-34.9mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 34.9 mm}
      - {id: 2450MHz-39.9mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 39.9 mm}
      - {id: 2450MHz-44.9mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 44.9 mm}
      - {id: 2450MHz-49.9mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 49.9 mm}
      - {id: 2450MHz-199mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 199 mm}
  expect:
    2450MHz-0mm: {exempt-sar: {limit: 3 mW, note: counts as 5 mm}}
    2450MHz-4.9mm: {exempt-sar: {limit: 3 mW}}
    2450MHz-9.9mm: {exempt-sar: {limit: 3 mW}}
    2450MHz-14.9mm: {exempt-sar: {limit: 7 mW}}
    2450MHz-19.9mm: {exempt-sar: {limit: 16 mW}}
    2450MHz-24.9mm: {exempt-sar: {limit: 32 mW}}
    2450MHz-29.9mm: {exempt-sar: {limit: 56 mW}}
    2450MHz-34.9mm: {exempt-sar: {limit: 89 mW}}
    2450MHz-39.9mm: {exempt-sar: {limit: 128 mW}}
    2450MHz-44.9mm: {exempt-sar: {limit: 170 mW}}
    2450MHz-49.9mm: {exempt-sar: {limit: 209 mW}}
    2450MHz-199mm: {exempt-sar: {limit: 245 mW}}

- name: The first row holds down to 100 kHz, and the last is assumed up to 6 GHz
  device:
    simultaneous: none
    transmitters:
      - {id: 0.099MHz-5mm, frequency: 0.099 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 0.1MHz-5mm, frequency: 0.1 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 6000MHz-5mm, frequency: 6000 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 6001MHz-5mm, frequency: 6001 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
  expect:
    0.099MHz-5mm: {verdict: needs-evaluation, exempt-sar: not-applicable}
    0.1MHz-5mm: {exempt-sar: {limit: 45 mW}}
    6000MHz-5mm: {exempt-sar: {limit: 1 mW, note: assumed}}
    6001MHz-5mm: {exempt-sar: not-applicable}

- name: A band is judged at its lowest threshold, which can be a printed row inside it
  device:
    simultaneous: none
    transmitters:
      - {id: inside, frequency: 700-1000 MHz, power: 1 mW, gain: 0 dBi, distance: 45 mm}
      - {id: top, frequency: 2402-2480 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
  expect:
    inside: {exempt-sar: {limit: 228 mW, frequency_mhz: 835}}
    top: {exempt-sar: {limit: 2.9714 mW, frequency_mhz: 2480}}

- name: It compares the greater of conducted power and EIRP, and equality is exempt
  device:
    distance: 10 mm
    simultaneous: none
    transmitters:
      - {id: equal, frequency: 2450 MHz, power: 7 mW, gain: 0 dBi}
      - {id: low-gain, frequency: 2450 MHz, power: 7.1 mW, gain: -3 dBi}
      - {id: high-gain, frequency: 2450 MHz, power: 6 mW, gain: 1 dBi}
      - {id: no-gain, frequency: 2450 MHz, eirp: 1 mW}
  expect:
    equal: {verdict: pass, basis: unconfirmed, exempt-sar: [1, exempt]}
    low-gain: {verdict: needs-evaluation, exempt-sar: [1.0143, not-exempt]}
    high-gain: {verdict: needs-evaluation, exempt-sar: [1.0791, not-exempt]}
    no-gain: {verdict: needs-evaluation, exempt-sar: {status: not-applicable, reason: "'gain'"}}

- name: At a limb the threshold is 2.5 times as high
  device:
    distance: 10 mm
    simultaneous: none
    transmitters:
      - {id: head, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, body: head}
      - {id: limb, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, body: limb}
  expect:
    head: {exempt-sar: {limit: 7 mW}}
    limb: {exempt-sar: {limit: 17.5 mW}}

- name: In controlled use it is 5 times as high, and the two factors do not stack
  device:
    distance: 10 mm
    exposure: controlled
    simultaneous: none
    transmitters:
      - {id: trunk, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, body: trunk}
      - {id: limb, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, body: limb}
  expect:
    trunk: {exempt-sar: {limit: 35 mW}}
    limb: {exempt-sar: {limit: 35 mW}}

- name: An implant is exempt up to 1 mW of conducted power and EIRP, and cannot use the table
  device:
    distance: 0 mm
    body: implant
    simultaneous: none
    transmitters:
      - {id: equal, frequency: 403 MHz, power: 1 mW, gain: 0 dBi}
      - {id: over, frequency: 403 MHz, power: 1.01 mW, gain: -20 dBi}
      - {id: gain, frequency: 403 MHz, power: 1 mW, gain: 1 dBi}
      - {id: below, frequency: 0.099 MHz, power: 1 mW, gain: 0 dBi}
      - {id: lowest, frequency: 0.1 MHz, power: 1 mW, gain: 0 dBi}
      - {id: highest, frequency: 6000 MHz, power: 1 mW, gain: 0 dBi}
      - {id: above, frequency: 6001 MHz, power: 1 mW, gain: 0 dBi}
  expect:
    equal: {verdict: pass, basis: unconfirmed, exempt-1mw: [1, exempt]}
    over:
      verdict: needs-evaluation
      exempt-1mw: [1.01, not-exempt]
      exempt-sar: {status: not-applicable, reason: implant}
    gain: {verdict: needs-evaluation, exempt-1mw: [1.2589, not-exempt]}
    below: {exempt-1mw: not-applicable}
    lowest: {exempt-1mw: exempt}
    highest: {exempt-1mw: exempt}
    above: {verdict: needs-evaluation, exempt-1mw: not-applicable}

- name: 1 mW is exempt from 6 to 30 GHz
  device:
    distance: 5 mm
    simultaneous: none
    transmitters:
      - {id: below, frequency: 5999 MHz, power: 1 mW, gain: 0 dBi}
      - {id: lowest, frequency: 6000 MHz, power: 1 mW, gain: 0 dBi}
      - {id: highest, frequency: 30000 MHz, power: 1 mW, gain: 0 dBi}
      - {id: above, frequency: 30001 MHz, power: 1 mW, gain: 0 dBi}
      - {id: partly, frequency: 5925-6425 MHz, power: 1 mW, gain: 0 dBi}
      - {id: low-gain, frequency: 8000 MHz, power: 1.01 mW, gain: -3 dBi}
      - {id: high-gain, frequency: 8000 MHz, power: 1 mW, gain: 1 dBi}
  expect:
    below: {exempt-1mw: not-applicable}
    lowest: {exempt-1mw: [1, exempt]}
    highest: {verdict: pass, basis: unconfirmed, exempt-1mw: exempt}
    above: {verdict: needs-evaluation, exempt-1mw: not-applicable}
    partly: {verdict: pass, exempt-sar: [1, exempt], exempt-1mw: [1, exempt]}
    low-gain: {verdict: needs-evaluation, exempt-1mw: [1.01, not-exempt]}
    high-gain: {verdict: needs-evaluation, exempt-1mw: [1.2589, not-exempt]}

- name: With confirmed values only, the SAR table gives no pass, while a calculated density does
  confirmed_only: true
  device:
    distance: 5 mm
    simultaneous: none
    transmitters:
      - {id: portable, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi}
      - {id: mobile, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 20 cm}
  expect:
    portable: {verdict: needs-evaluation, message: unconfirmed, exempt-sar: exempt}
    mobile: {verdict: pass, basis: secondary}
