# 1000 kW at 500 m is 0.31831 W/m2. Up to 30 MHz a ratio is the greater of 377 S / E^2 and S / 377 / H^2.
- name: Each row holds up to and including its upper edge
  device:
    distance: 500 m
    simultaneous: none
    transmitters:
      - {id: at-0.11, frequency: 0.11 MHz, eirp: 1000 kW}
      - {id: at-3, frequency: 3 MHz, eirp: 1000 kW}
      - {id: at-3.1, frequency: 3.1 MHz, eirp: 1000 kW}
      - {id: at-30, frequency: 30 MHz, eirp: 1000 kW}
      - {id: at-30.1, frequency: 30.1 MHz, eirp: 1000 kW}
      - {id: at-300, frequency: 300 MHz, eirp: 1000 kW}
      - {id: at-301, frequency: 301 MHz, eirp: 1000 kW}
      - {id: at-1500, frequency: 1500 MHz, eirp: 1000 kW}
      - {id: at-1501, frequency: 1501 MHz, eirp: 1000 kW}
      - {id: at-300000, frequency: 300000 MHz, eirp: 1000 kW}
      - {id: at-0.1, frequency: 0.1 MHz, eirp: 1 W}
  expect:
    at-0.11: {mpe: 0.001587}
    at-3: {mpe: 0.001599}
    at-3.1: {mpe: 0.001707}
    at-30: {mpe: 0.1599}
    at-30.1: {mpe: 0.1592}
    at-300: {mpe: 0.1592}
    at-301: {mpe: 0.1586}
    at-1500: {mpe: 0.03183}
    at-1501: {mpe: 0.03183}
    at-300000: {mpe: 0.03183}
    at-0.1: {verdict: needs-evaluation}

- name: The limit at 915 MHz is f/1500
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: under, frequency: 915 MHz, eirp: 3 W}
      - {id: over, frequency: 915 MHz, eirp: 3.1 W}
  expect:
    under: {verdict: pass, basis: official, mpe: {limit: 0.61 mW/cm2, ratio: 0.9784}}
    over: {verdict: fail}

- name: Up to 10 MHz a brief field must meet 83 V/m
  device:
    distance: 100 m
    simultaneous: none
    transmitters:
      - {id: under, frequency: 1 MHz, eirp: 2200 kW, duty: 1 %}
      - {id: over, frequency: 1 MHz, eirp: 2400 kW, duty: 1 %}
  expect:
    under: {verdict: pass, mpe-peak: 0.9581}
    over: {verdict: fail, mpe-peak: 1.045}

- name: SAR is limited to 2 W/kg, and to 4 at a limb
  device:
    distance: 0 mm
    simultaneous: none
    transmitters:
      - {id: head, frequency: 900 MHz, power: 1 W, gain: 0 dBi, sar: 2.1 W/kg}
      - {id: limb, frequency: 900 MHz, power: 1 W, gain: 0 dBi, sar: 3.8 W/kg, body: limb}
  expect:
    head: {verdict: fail, sar: 1.05}
    limb: {verdict: pass, basis: official, sar: 0.95}

- name: A device of 20 mW is exempt up to 6 GHz, on an unconfirmed value
  device:
    distance: 5 mm
    simultaneous: none
    transmitters:
      - {id: at, frequency: 6000 MHz, power: 20 mW, gain: 0 dBi}
      - {id: over, frequency: 2440 MHz, power: 21 mW, gain: 0 dBi}
      - {id: above, frequency: 6001 MHz, power: 1 mW, gain: 0 dBi}
  expect:
    at: {verdict: pass, basis: unconfirmed, exempt-low-power: 1}
    over: {verdict: needs-evaluation}
    above: {verdict: needs-evaluation}

- name: The controlled environment gets no pass
  device:
    exposure: occupational
    distance: 1 m
    transmitters:
      - {id: tx, frequency: 900 MHz, eirp: 1 mW}
  expect:
    tx: {verdict: needs-evaluation}
