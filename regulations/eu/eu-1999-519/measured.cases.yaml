# Reported SAR and measured power density.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: General SAR may reach 2 W/kg in the head and trunk and 4 W/kg in a limb
  device:
    distance: 5 mm
    exposure: general
    simultaneous: none
    transmitters:
      - {id: trunk, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: trunk, sar: 2 W/kg}
      - {id: trunk-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: trunk, sar: 2.01 W/kg}
      - {id: head, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: head, sar: 2 W/kg}
      - {id: head-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: head, sar: 2.01 W/kg}
      - {id: limb, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: limb, sar: 4 W/kg}
      - {id: limb-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: limb, sar: 4.01 W/kg}
      - {id: implant, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: implant, sar: 1 W/kg}
  expect:
    trunk: {verdict: pass, basis: official, sar: {ratio: 1, limit: 2 W/kg}}
    trunk-over: {verdict: fail, sar: {ratio: 1.005, limit: 2 W/kg}}
    head: {verdict: pass, basis: official, sar: {ratio: 1, limit: 2 W/kg}}
    head-over: {verdict: fail, sar: {ratio: 1.005, limit: 2 W/kg}}
    limb: {verdict: pass, basis: official, sar: {ratio: 1, limit: 4 W/kg}}
    limb-over: {verdict: fail, sar: {ratio: 1.0025, limit: 4 W/kg}}
    implant: {verdict: pass, basis: official, sar: {ratio: 0.5, limit: 2 W/kg}}

- name: The general SAR limits run from 100 kHz to 10 GHz
  device:
    distance: 5 mm
    exposure: general
    simultaneous: none
    transmitters:
      - {id: trunk-below, frequency: 0.099 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: trunk-lowest, frequency: 0.1 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: trunk-highest, frequency: 10000 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: trunk-above, frequency: 10001 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: limb-below, frequency: 0.099 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
      - {id: limb-lowest, frequency: 0.1 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
      - {id: limb-highest, frequency: 10000 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
      - {id: limb-above, frequency: 10001 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
  expect:
    trunk-below: {verdict: needs-evaluation, sar: not-applicable}
    trunk-lowest: {sar: [0.4, pass]}
    trunk-highest: {verdict: pass, sar: [0.4, pass]}
    trunk-above: {verdict: needs-evaluation, sar: not-applicable}
    limb-below: {verdict: needs-evaluation, sar: not-applicable}
    limb-lowest: {sar: [0.2, pass]}
    limb-highest: {verdict: pass, sar: [0.2, pass]}
    limb-above: {verdict: needs-evaluation, sar: not-applicable}

- name: A measured power density settles a portable transmitter only above 10 GHz
  device:
    distance: 2 cm
    simultaneous: none
    transmitters:
      - {id: on-the-edge, frequency: 10000 MHz, power: 2000 mW, gain: 0 dBi, power_density: 5 W/m2}
      - {id: above, frequency: 10001 MHz, power: 2000 mW, gain: 0 dBi, power_density: 5 W/m2}
      - {id: at-the-limit, frequency: 28000 MHz, power: 2000 mW, gain: 0 dBi, power_density: 10 W/m2}
      - {id: over, frequency: 28000 MHz, power: 2000 mW, gain: 0 dBi, power_density: 10.1 W/m2}
      - {id: unmeasured, frequency: 28000 MHz, power: 2000 mW, gain: 0 dBi}
  expect:
    on-the-edge: {verdict: needs-evaluation}
    above: {verdict: pass, mpe: [0.5, pass]}
    at-the-limit: {verdict: pass, mpe: [1, pass]}
    over: {verdict: fail, mpe: [1.01, fail]}
    unmeasured: {verdict: needs-evaluation}

- name: Up to 10 MHz a reported SAR does not settle a portable transmitter, since peak fields are limited too
  device:
    distance: 0 mm
    simultaneous: none
    transmitters:
      - {id: charger, frequency: 0.125 MHz, power: 15 W, gain: 0 dBi, sar: 0.01 W/kg}
      - {id: 10MHz, frequency: 10 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg}
      - {id: 10.1MHz, frequency: 10.1 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg}
  expect:
    charger: {verdict: needs-evaluation, message: peak fields, sar: [0.005, pass]}
    10MHz: {verdict: needs-evaluation, message: peak fields}
    10.1MHz: {verdict: pass}

- name: Measured fields settle the near field up to 10 MHz, where they must meet the peak limits too
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: equal, frequency: 127.7 kHz, e_field: 87 V/m, h_field: 2.5 A/m}
      - {id: over, frequency: 127.7 kHz, e_field: 1 V/m, h_field: 5.01 A/m}
      - {id: bursts, frequency: 127.7 kHz, e_field: 1 V/m, h_field: 2.6 A/m, duty: 25 %}
      - {id: at-the-body, frequency: 127.7 kHz, e_field: 1 V/m, h_field: 1 A/m, distance: 19 cm}
  not_evaluated: [contact-current, whole-body-sar]
  expect:
    equal: {verdict: pass, field: [{ratio: 1}, {ratio: 0.25}], mpe-peak: [1, pass]}
    over: {verdict: fail, field: [1.004, fail]}
    bursts: {verdict: fail, field: [0.2704, pass], mpe-peak: [1.0816, fail]}
    at-the-body: {verdict: needs-evaluation, message: peak fields}

- name: A band across 10 GHz is judged by SAR below and by power density above
  device: {distance: 5 mm, transmitters: [{id: tx, frequency: 9000-10600 MHz, eirp: 1 W, sar_10g: 1.2 W/kg, power_density: 4 W/m2}]}
  expect:
    tx: {verdict: pass, sar: [0.6, pass], mpe: {ratio: 0.4, frequency_mhz: 10000}}
