# 1000 kW at 500 m is 0.31831 W/m2. A ratio is 377 S / E^2, or S / 377 / (B / 0.4 pi)^2.
- name: Each action level holds up to the next edge, and the stricter of E and B decides
  device:
    exposure: occupational
    distance: 500 m
    simultaneous: none
    transmitters:
      - {id: at-0.1, frequency: 0.1 MHz, eirp: 1000 kW}
      - {id: at-0.99, frequency: 0.99 MHz, eirp: 1000 kW}
      - {id: at-1, frequency: 1 MHz, eirp: 1000 kW}
      - {id: at-9.9, frequency: 9.9 MHz, eirp: 1000 kW}
      - {id: at-10, frequency: 10 MHz, eirp: 1000 kW}
      - {id: at-399, frequency: 399 MHz, eirp: 1000 kW}
      - {id: at-400, frequency: 400 MHz, eirp: 1000 kW}
      - {id: at-1999, frequency: 1999 MHz, eirp: 1000 kW}
      - {id: at-2000, frequency: 2000 MHz, eirp: 1000 kW}
      - {id: at-5999, frequency: 5999 MHz, eirp: 1000 kW}
      - {id: at-6000, frequency: 6000 MHz, eirp: 1000 kW}
      - {id: at-10001, frequency: 10001 MHz, eirp: 1000 kW}
      - {id: at-300000, frequency: 300000 MHz, eirp: 1000 kW}
  expect:
    at-0.1: {mpe: 0.0003225}
    at-0.99: {mpe: 0.0003267}
    at-1: {mpe: 0.0003333}
    at-9.9: {mpe: 0.03267}
    at-10: {mpe: 0.03333}
    at-399: {mpe: 0.03333}
    at-400: {mpe: 0.03333}
    at-1999: {mpe: 0.00667}
    at-2000: {mpe: 0.006584}
    at-5999: {mpe: 0.006584}
    at-6000: {mpe: 0.006366}
    at-10001: {mpe: 0.006366}
    at-300000: {mpe: 0.006366}

# 630 W at 1 m gives 137.5 V/m and 0.4583 uT.
- name: The level for B binds where the one for E is met
  device:
    exposure: occupational
    distance: 1 m
    simultaneous: none
    transmitters:
      - {id: under, frequency: 2450 MHz, eirp: 600 W}
      - {id: over, frequency: 2450 MHz, eirp: 630 W}
  expect:
    under: {verdict: pass, mpe: 0.9876}
    over: {verdict: fail, mpe: 1.037}

- name: The public gets no pass
  device:
    distance: 1 m
    simultaneous: none
    transmitters:
      - {id: public, frequency: 900 MHz, eirp: 1 mW}
  expect:
    public: {verdict: needs-evaluation}

- name: There is no low-power exemption, and nothing passes beyond the table
  device:
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: tag, frequency: 2440 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: beyond, frequency: 301 GHz, eirp: 1 mW, distance: 1 m}
  expect:
    tag: {verdict: needs-evaluation, exempt-low-power: absent}
    beyond: {verdict: needs-evaluation}

- name: SAR is limited to 10 W/kg, and to 20 at a limb
  device:
    exposure: occupational
    distance: 0 mm
    simultaneous: none
    transmitters:
      - {id: head, frequency: 900 MHz, power: 1 W, gain: 0 dBi, sar: 10.1 W/kg}
      - {id: limb, frequency: 6000 MHz, power: 1 W, gain: 0 dBi, sar: 19 W/kg, body: limb}
  expect:
    head: {verdict: fail, sar: 1.01}
    limb: {verdict: pass, basis: official, sar: 0.95}

- name: Up to 10 MHz a brief field must meet the low non-thermal level
  device:
    exposure: occupational
    distance: 100 m
    simultaneous: none
    transmitters:
      - {id: under, frequency: 1 MHz, eirp: 9000 kW, duty: 1 %}
      - {id: over, frequency: 1 MHz, eirp: 10000 kW, duty: 1 %}
  expect:
    under: {verdict: pass, mpe-peak: 0.9343}
    over: {verdict: fail, mpe-peak: 1.038}

- name: Within a pulse the power density may be 1000 times the level
  device:
    exposure: occupational
    distance: 10 m
    simultaneous: none
    transmitters:
      - {id: at-399, frequency: 399 MHz, eirp: 20000 kW, duty: 0.01 %}
      - {id: at-900, frequency: 900 MHz, eirp: 20000 kW, duty: 0.01 %}
      - {id: at-3000, frequency: 3000 MHz, eirp: 20000 kW, duty: 0.01 %}
      - {id: at-9000, frequency: 9000 MHz, eirp: 20000 kW, duty: 0.01 %}
  expect:
    at-399: {verdict: fail, mpe-peak: 1.667}
    at-900: {verdict: pass, mpe-peak: 0.7408}
    at-3000: {verdict: pass, mpe-peak: 0.3292}
    at-9000: {verdict: pass, mpe-peak: 0.3183}

- name: Ratios add up, on a sum that is unconfirmed
  device:
    exposure: occupational
    distance: 1 m
    simultaneous: all
    transmitters:
      - {id: a, frequency: 28 GHz, eirp: 200 W}
      - {id: b, frequency: 60 GHz, eirp: 300 W}
  expect:
    all: {verdict: pass, basis: unconfirmed, mpe-sum: 0.7958}
