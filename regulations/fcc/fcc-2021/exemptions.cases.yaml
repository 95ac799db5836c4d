# The three exemptions for a single source, 47 CFR 1.1307(b)(3)(i).
# Expected values are worked out from the clauses, apart from rfcheck.

- name: 1 mW of time-averaged conducted power is exempt, whatever the gain
  device:
    distance: 0 mm
    simultaneous: none
    transmitters:
      - {id: equal, frequency: 8000 MHz, power: 1 mW, gain: 10 dBi}
      - {id: over, frequency: 8000 MHz, power: 1.01 mW, gain: -10 dBi}
      - {id: pulsed, frequency: 8000 MHz, power: 10 mW, gain: 0 dBi, duty: 10 %}
      - {id: no-gain, frequency: 8000 MHz, eirp: 0.1 mW}
      - {id: from-field, frequency: 433.92 MHz, field: 86.93 dBuV/m at 3 m, gain: 3 dBi}
  expect:
    equal: {verdict: pass, basis: official, exempt-1mw: [1, exempt]}
    over: {verdict: needs-evaluation, exempt-1mw: [1.01, not-exempt]}
    pulsed: {verdict: pass, exempt-1mw: [1, exempt]}
    no-gain: {verdict: needs-evaluation, exempt-1mw: {status: not-applicable, reason: "'gain'"}}
    from-field: {verdict: pass, exempt-1mw: [0.074152, exempt]}

- name: Outside 100 kHz to 100 GHz the 1 mW exemption is unconfirmed
  device:
    distance: 0 mm
    simultaneous: none
    transmitters:
      - {id: 0.099MHz, frequency: 0.099 MHz, power: 1 mW, gain: 0 dBi}
      - {id: 0.1MHz, frequency: 0.1 MHz, power: 1 mW, gain: 0 dBi}
      - {id: 100GHz, frequency: 100000 MHz, power: 1 mW, gain: 0 dBi}
      - {id: 100.001GHz, frequency: 100001 MHz, power: 1 mW, gain: 0 dBi}
  expect:
    0.099MHz: {verdict: pass, basis: unconfirmed, exempt-1mw: [1, exempt]}
    0.1MHz: {verdict: pass, basis: official, exempt-1mw: [1, exempt]}
    100GHz: {verdict: pass, basis: official, exempt-1mw: [1, exempt]}
    100.001GHz: {verdict: pass, basis: unconfirmed, exempt-1mw: [1, exempt]}

- name: An exempt transmitter over the limit fails
  device: {distance: 20 cm, transmitters: [{id: dish, frequency: 80000 MHz, power: 1 mW, gain: 40 dBi}]}
  expect:
    dish: {verdict: fail, mpe: 1.9894, exempt-1mw: exempt}

- name: An implant has the 1 mW exemption and no other
  device:
    distance: 15 cm
    body: implant
    simultaneous: none
    transmitters:
      - {id: equal, frequency: 403 MHz, power: 1 mW, gain: 0 dBi}
      - {id: over, frequency: 403 MHz, power: 1.1 mW, gain: 0 dBi}
  expect:
    equal: {verdict: pass, exempt-1mw: exempt}
    over: {verdict: needs-evaluation, exempt-sar: {status: not-applicable, reason: implant}, exempt-mpe: not-applicable}

- name: The SAR-based threshold on both sides of 1.5 GHz and of 20 cm
  device:
    simultaneous: none
    transmitters:
      - {id: 1499MHz-19.9cm, frequency: 1499 MHz, power: 2 mW, gain: 0 dBi, distance: 19.9 cm}
      - {id: 1499MHz-20cm, frequency: 1499 MHz, power: 2 mW, gain: 0 dBi, distance: 20 cm}
      - {id: 1499MHz-20.1cm, frequency: 1499 MHz, power: 2 mW, gain: 0 dBi, distance: 20.1 cm}
      - {id: 1500MHz-19.9cm, frequency: 1500 MHz, power: 2 mW, gain: 0 dBi, distance: 19.9 cm}
      - {id: 1500MHz-20cm, frequency: 1500 MHz, power: 2 mW, gain: 0 dBi, distance: 20 cm}
      - {id: 1500MHz-20.1cm, frequency: 1500 MHz, power: 2 mW, gain: 0 dBi, distance: 20.1 cm}
      - {id: 1501MHz-19.9cm, frequency: 1501 MHz, power: 2 mW, gain: 0 dBi, distance: 19.9 cm}
      - {id: 1501MHz-20cm, frequency: 1501 MHz, power: 2 mW, gain: 0 dBi, distance: 20 cm}
      - {id: 1501MHz-20.1cm, frequency: 1501 MHz, power: 2 mW, gain: 0 dBi, distance: 20.1 cm}
  expect:
    1499MHz-19.9cm: {exempt-sar: {limit: 3030.6 mW}}
    1499MHz-20cm: {exempt-sar: {limit: 3058 mW}}
    1499MHz-20.1cm: {exempt-sar: {limit: 3058 mW}}
    1500MHz-19.9cm: {exempt-sar: {limit: 3032.6 mW}}
    1500MHz-20cm: {exempt-sar: {limit: 3060 mW}}
    1500MHz-20.1cm: {exempt-sar: {limit: 3060 mW}}
    1501MHz-19.9cm: {exempt-sar: {limit: 3032.6 mW}}
    1501MHz-20cm: {exempt-sar: {limit: 3060 mW}}
    1501MHz-20.1cm: {exempt-sar: {limit: 3060 mW}}

- name: The SAR-based exemption covers 0.3 to 6 GHz and up to 40 cm; under 5 mm counts as 5 mm
  device:
    simultaneous: none
    transmitters:
      - {id: 299MHz-1cm, frequency: 299 MHz, power: 2 mW, gain: 0 dBi, distance: 1 cm}
      - {id: 300MHz-1cm, frequency: 300 MHz, power: 2 mW, gain: 0 dBi, distance: 1 cm}
      - {id: 6000MHz-1cm, frequency: 6000 MHz, power: 2 mW, gain: 0 dBi, distance: 1 cm}
      - {id: 6001MHz-1cm, frequency: 6001 MHz, power: 2 mW, gain: 0 dBi, distance: 1 cm}
      - {id: 299MHz-40cm, frequency: 299 MHz, power: 2 mW, gain: 0 dBi, distance: 40 cm}
      - {id: 300MHz-40cm, frequency: 300 MHz, power: 2 mW, gain: 0 dBi, distance: 40 cm}
      - {id: 900MHz-40cm, frequency: 900 MHz, power: 2 mW, gain: 0 dBi, distance: 40 cm}
      - {id: 900MHz-40.1cm, frequency: 900 MHz, power: 2 mW, gain: 0 dBi, distance: 40.1 cm}
      - {id: 6000MHz-40cm, frequency: 6000 MHz, power: 2 mW, gain: 0 dBi, distance: 40 cm}
      - {id: 6001MHz-40cm, frequency: 6001 MHz, power: 2 mW, gain: 0 dBi, distance: 40 cm}
      - {id: 2450MHz-40cm, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi, distance: 40 cm}
      - {id: 2450MHz-40.1cm, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi, distance: 40.1 cm}
      - {id: 2450MHz-0.5cm, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi, distance: 0.5 cm}
      - {id: 2450MHz-0.49cm, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi, distance: 0.49 cm}
      - {id: 2450MHz-0cm, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi, distance: 0 cm}
      - {id: partly, frequency: 5925-6425 MHz, power: 2 mW, gain: 0 dBi, distance: 1 cm}
  expect:
    299MHz-1cm: {exempt-sar: not-applicable}
    300MHz-1cm: {exempt-sar: {limit: 65.264 mW}}
    6000MHz-1cm: {exempt-sar: {limit: 5.7269 mW}}
    6001MHz-1cm: {exempt-sar: not-applicable}
    299MHz-40cm: {exempt-sar: not-applicable}
    300MHz-40cm: {exempt-sar: {limit: 612 mW}}
    900MHz-40cm: {exempt-sar: {limit: 1836 mW}}
    900MHz-40.1cm: {exempt-sar: not-applicable}
    6000MHz-40cm: {exempt-sar: {limit: 3060 mW}}
    6001MHz-40cm: {exempt-sar: not-applicable}
    2450MHz-40cm: {exempt-sar: {limit: 3060 mW}}
    2450MHz-40.1cm: {exempt-sar: not-applicable}
    2450MHz-0.5cm: {exempt-sar: {limit: 2.7438 mW}}
    2450MHz-0.49cm: {exempt-sar: {limit: 2.7438 mW, note: counts as 5 mm}}
    2450MHz-0cm: {exempt-sar: {limit: 2.7438 mW, note: counts as 5 mm}}
    partly: {exempt-sar: not-applicable}

- name: It compares the greater of conducted power and ERP, and equality is exempt
  device:
    distance: 1 cm
    simultaneous: none
    transmitters:
      - {id: low-gain, frequency: 2450 MHz, power: 11 mW, gain: -3 dBi}
      - {id: high-gain, frequency: 2450 MHz, power: 9 mW, gain: 3 dBi}
      - {id: under, frequency: 2450 MHz, power: 10 mW, gain: 2 dBi}
      - {id: no-gain, frequency: 2450 MHz, erp: 2 mW}
      - {id: equal, frequency: 2450 MHz, power: 3060 mW, gain: 0 dBi, distance: 30 cm}
      - {id: over, frequency: 2450 MHz, power: 3061 mW, gain: 0 dBi, distance: 30 cm}
  expect:
    low-gain: {verdict: needs-evaluation, exempt-sar: [1.0726, not-exempt]}
    high-gain: {verdict: needs-evaluation, exempt-sar: [1.0677, not-exempt]}
    under: {verdict: pass, basis: secondary, exempt-sar: [0.97507, exempt]}
    no-gain: {verdict: needs-evaluation, exempt-sar: not-applicable}
    equal: {exempt-sar: [1, exempt]}
    over: {exempt-sar: [1.0003, not-exempt]}

- name: The worst end of a band depends on the distance
  device:
    simultaneous: none
    transmitters:
      - {id: close, frequency: 699-915 MHz, power: 2 mW, gain: 0 dBi, distance: 1 cm}
      - {id: farther, frequency: 699-915 MHz, power: 2 mW, gain: 0 dBi, distance: 15 cm}
  expect:
    close: {exempt-sar: {limit: 22.586 mW, frequency_mhz: 915}}
    farther: {exempt-sar: {limit: 981.55 mW, frequency_mhz: 699}}

- name: At a limb the threshold of a portable transmitter is 2.5 times as high, which is unconfirmed
  device:
    distance: 5 mm
    body: limb
    simultaneous: none
    transmitters:
      - {id: wrist, frequency: 2450 MHz, power: 6 mW, gain: 0 dBi}
      - {id: over, frequency: 2450 MHz, power: 7 mW, gain: 0 dBi}
      - {id: mobile, frequency: 2450 MHz, power: 6 mW, gain: 0 dBi, distance: 20 cm}
  expect:
    wrist: {verdict: pass, basis: unconfirmed, exempt-sar: {limit: 6.8596 mW}}
    over: {verdict: needs-evaluation, exempt-sar: [1.0205, not-exempt]}
    mobile: {exempt-sar: {limit: 3060 mW}}

- name: With confirmed values only, the limb factor gives no pass, but another finding still can
  confirmed_only: true
  device:
    distance: 5 mm
    body: limb
    simultaneous: none
    transmitters:
      - {id: wrist, frequency: 2450 MHz, power: 6 mW, gain: 0 dBi}
      - {id: 1mW, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi}
  expect:
    wrist: {verdict: needs-evaluation, message: unconfirmed}
    1mW: {verdict: pass, basis: official}

- name: Occupational use raises no threshold
  device:
    distance: 5 cm
    exposure: occupational
    transmitters:
      - {id: tx, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi}
  expect:
    tx: {exempt-sar: {limit: 219.03 mW}, exempt-mpe: {limit: 0.048 W}}

- name: The MPE-based threshold below, on and above each row edge, and at the ends of its table
  device:
    distance: 200 m
    simultaneous: none
    transmitters:
      - {id: below, frequency: 0.299 MHz, erp: 1 W}
      - {id: 0.3MHz, frequency: 0.3 MHz, erp: 1 W}
      - {id: 1.33MHz, frequency: 1.33 MHz, erp: 1 W}
      - {id: 1.34MHz, frequency: 1.34 MHz, erp: 1 W}
      - {id: 1.35MHz, frequency: 1.35 MHz, erp: 1 W}
      - {id: 29.9MHz, frequency: 29.9 MHz, erp: 1 W}
      - {id: 30MHz, frequency: 30 MHz, erp: 1 W}
      - {id: 30.1MHz, frequency: 30.1 MHz, erp: 1 W}
      - {id: 299MHz, frequency: 299 MHz, erp: 1 W}
      - {id: 300MHz, frequency: 300 MHz, erp: 1 W}
      - {id: 301MHz, frequency: 301 MHz, erp: 1 W}
      - {id: 1499MHz, frequency: 1499 MHz, erp: 1 W}
      - {id: 1500MHz, frequency: 1500 MHz, erp: 1 W}
      - {id: 1501MHz, frequency: 1501 MHz, erp: 1 W}
      - {id: 100GHz, frequency: 100000 MHz, erp: 1 W}
      - {id: above, frequency: 100001 MHz, erp: 1 W}
  expect:
    below: {exempt-mpe: not-applicable}
    0.3MHz: {exempt-mpe: {limit: 76800000 W}}
    1.33MHz: {exempt-mpe: {limit: 76800000 W}}
    1.34MHz: {exempt-mpe: {limit: 76800000 W}}
    1.35MHz: {exempt-mpe: {limit: 75720165 W}}
    29.9MHz: {exempt-mpe: {limit: 154361 W}}
    30MHz: {exempt-mpe: {limit: 153200 W}}
    30.1MHz: {exempt-mpe: {limit: 153200 W}}
    299MHz: {exempt-mpe: {limit: 153200 W}}
    300MHz: {exempt-mpe: {limit: 153200 W}}
    301MHz: {exempt-mpe: {limit: 154112 W}}
    1499MHz: {exempt-mpe: {limit: 767488 W}}
    1500MHz: {exempt-mpe: {limit: 768000 W}}
    1501MHz: {exempt-mpe: {limit: 768000 W}}
    100GHz: {exempt-mpe: {limit: 768000 W}}
    above: {exempt-mpe: not-applicable}

- name: It compares ERP, and equality is exempt
  device:
    distance: 10 cm
    simultaneous: none
    transmitters:
      - {id: equal, frequency: 28000 MHz, erp: 192 mW}
      - {id: over, frequency: 28000 MHz, erp: 193 mW}
      - {id: gain, frequency: 28000 MHz, power: 10 mW, gain: 15 dBi}
  expect:
    equal: {verdict: pass, basis: official, exempt-mpe: [1, exempt]}
    over: {verdict: needs-evaluation, exempt-mpe: [1.0052, not-exempt]}
    gain: {verdict: needs-evaluation, exempt-mpe: [1.0043, not-exempt]}

- name: It holds only from lambda/2pi, 19.09 cm at 250 MHz, taken at the bottom of a band
  device:
    simultaneous: none
    transmitters:
      - {id: inside, frequency: 250 MHz, erp: 100 mW, distance: 19.08 cm}
      - {id: outside, frequency: 250 MHz, erp: 100 mW, distance: 19.09 cm}
      - {id: band, frequency: 249-260 MHz, erp: 100 mW, distance: 19.09 cm}
  expect:
    inside: {verdict: needs-evaluation, exempt-mpe: {status: not-applicable, reason: lambda/2pi}}
    outside: {verdict: pass, exempt-mpe: [0.71646, exempt]}
    band: {verdict: needs-evaluation, exempt-mpe: not-applicable}

- name: The MPE-based exemption hides no measurement in a band across 6 GHz
  device:
    distance: 15 cm
    transmitters:
      - {id: wifi-6e, frequency: 5925-7125 MHz, power: 400 mW, gain: 0 dBi, sar: 3 W/kg, power_density: 5 mW/cm2}
  expect:
    wifi-6e: {verdict: fail, exempt-mpe: [0.56459, exempt]}

- name: Over the limit in the part of its range that has one, a transmitter is held back, even when exempt
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: under, frequency: 92-102 GHz, power: 1 mW, gain: 30 dBi}
      - {id: over, frequency: 92-102 GHz, power: 1 mW, gain: 45 dBi}
      - {id: with-sar, frequency: 0.2-1 MHz, eirp: 10 kW, sar: 0.1 W/kg}
  expect:
    under: {verdict: pass}
    over: {verdict: needs-evaluation, message: over the limit in the part, mpe: not-applicable}
    with-sar: {verdict: needs-evaluation, message: over the limit in the part, sar: pass}

- name: The limb factor does not pass at 19.9 cm what fails at 20 cm, where 915 MHz allows 3066 mW EIRP
  device:
    body: limb
    distance: 19.9 cm
    simultaneous: none
    transmitters:
      - {id: under, frequency: 915 MHz, power: 3066 mW, gain: 0 dBi}
      - {id: over, frequency: 915 MHz, power: 3067 mW, gain: 0 dBi}
      - {id: measured, frequency: 915 MHz, power: 3067 mW, gain: 0 dBi, sar: 1 W/kg}
  expect:
    under: {verdict: pass, exempt-sar: exempt, far-field: absent}
    over: {verdict: needs-evaluation, exempt-sar: exempt, far-field: [1.0003, not-exempt], message: at 20 cm}
    measured: {verdict: pass, far-field: absent}

- name: A margin holds for the far-field limit on an exempt transmitter too
  margin: 1 dB
  device: {body: limb, distance: 19.9 cm, transmitters: [{id: tx, frequency: 915 MHz, power: 3000 mW, gain: 0 dBi}]}
  expect:
    tx: {verdict: needs-evaluation, far-field: [0.97841, pass], message: margin of 1 dB}

- name: With no gain only the 1 mW exemption applies, and it says up to which gain it holds
  device:
    distance: 5 mm
    simultaneous: none
    transmitters:
      - {id: one, frequency: 2450 MHz, power: 1 mW}
      - {id: two, frequency: 2450 MHz, power: 2 mW}
      - {id: mobile, frequency: 2450 MHz, power: 2 mW, distance: 1 m}
      - {id: mobile-one, frequency: 2450 MHz, power: 1 mW, distance: 2 m}
  expect:
    mobile-one: {verdict: pass, exempt-1mw: {note: up to 57.01 dBi}}
    one: {verdict: pass, exempt-1mw: {status: exempt, note: up to 37.01 dBi}}
    two: {verdict: needs-evaluation, exempt-sar: {status: not-applicable, reason: gain}}
    mobile: {verdict: needs-evaluation, mpe: {status: not-applicable, reason: gain}}

- name: An exemption within the margin passes nothing, but does not undo another that has it
  margin: 3 dB
  device:
    simultaneous: none
    transmitters:
      - {id: under, frequency: 7000 MHz, distance: 5 mm, power: 0.501 mW, gain: 0 dBi}
      - {id: within, frequency: 7000 MHz, distance: 5 mm, power: 0.502 mW, gain: 0 dBi}
      - {id: another, frequency: 2450 MHz, distance: 5 mm, power: 1 mW, gain: 0 dBi}
  expect:
    under: {verdict: pass}
    within: {verdict: needs-evaluation, exempt-1mw: exempt, message: the rule is met}
    another: {verdict: pass}
