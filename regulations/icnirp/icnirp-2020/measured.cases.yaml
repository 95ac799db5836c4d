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
    trunk: {verdict: pass, basis: secondary, sar: {ratio: 1, limit: 2 W/kg}}
    trunk-over: {verdict: fail, sar: {ratio: 1.005, limit: 2 W/kg}}
    head: {verdict: pass, basis: secondary, sar: {ratio: 1, limit: 2 W/kg}}
    head-over: {verdict: fail, sar: {ratio: 1.005, limit: 2 W/kg}}
    limb: {verdict: pass, basis: secondary, sar: {ratio: 1, limit: 4 W/kg}}
    limb-over: {verdict: fail, sar: {ratio: 1.0025, limit: 4 W/kg}}
    implant: {verdict: pass, basis: secondary, sar: {ratio: 0.5, limit: 2 W/kg}}

- name: Occupational SAR may reach 10 W/kg in the head and trunk and 20 W/kg in a limb
  device:
    distance: 5 mm
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: trunk, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: trunk, sar: 10 W/kg}
      - {id: trunk-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: trunk, sar: 10.01 W/kg}
      - {id: head, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: head, sar: 10 W/kg}
      - {id: head-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: head, sar: 10.01 W/kg}
      - {id: limb, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: limb, sar: 20 W/kg}
      - {id: limb-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: limb, sar: 20.01 W/kg}
      - {id: implant, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: implant, sar: 5 W/kg}
  expect:
    trunk: {verdict: pass, basis: secondary, sar: {ratio: 1, limit: 10 W/kg}}
    trunk-over: {verdict: fail, sar: {ratio: 1.001, limit: 10 W/kg}}
    head: {verdict: pass, basis: secondary, sar: {ratio: 1, limit: 10 W/kg}}
    head-over: {verdict: fail, sar: {ratio: 1.001, limit: 10 W/kg}}
    limb: {verdict: pass, basis: secondary, sar: {ratio: 1, limit: 20 W/kg}}
    limb-over: {verdict: fail, sar: {ratio: 1.0005, limit: 20 W/kg}}
    implant: {verdict: pass, basis: secondary, sar: {ratio: 0.5, limit: 10 W/kg}}

- name: The general SAR limits run from 100 kHz to 6 GHz
  device:
    distance: 5 mm
    exposure: general
    simultaneous: none
    transmitters:
      - {id: trunk-below, frequency: 0.099 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: trunk-lowest, frequency: 0.1 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: trunk-highest, frequency: 6000 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: trunk-above, frequency: 6001 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: limb-below, frequency: 0.099 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
      - {id: limb-lowest, frequency: 0.1 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
      - {id: limb-highest, frequency: 6000 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
      - {id: limb-above, frequency: 6001 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
  expect:
    trunk-below: {verdict: needs-evaluation, sar: not-applicable}
    trunk-lowest: {sar: [0.4, pass]}
    trunk-highest: {verdict: pass, sar: [0.4, pass]}
    trunk-above: {verdict: needs-evaluation, sar: not-applicable}
    limb-below: {verdict: needs-evaluation, sar: not-applicable}
    limb-lowest: {sar: [0.2, pass]}
    limb-highest: {verdict: pass, sar: [0.2, pass]}
    limb-above: {verdict: needs-evaluation, sar: not-applicable}

- name: The occupational SAR limits run from 100 kHz to 6 GHz
  device:
    distance: 5 mm
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: trunk-below, frequency: 0.099 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: trunk-lowest, frequency: 0.1 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: trunk-highest, frequency: 6000 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: trunk-above, frequency: 6001 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: trunk}
      - {id: limb-below, frequency: 0.099 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
      - {id: limb-lowest, frequency: 0.1 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
      - {id: limb-highest, frequency: 6000 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
      - {id: limb-above, frequency: 6001 MHz, power: 2000 mW, gain: 0 dBi, sar: 0.8 W/kg, body: limb}
  expect:
    trunk-below: {verdict: needs-evaluation, sar: not-applicable}
    trunk-lowest: {sar: [0.08, pass]}
    trunk-highest: {verdict: pass, sar: [0.08, pass]}
    trunk-above: {verdict: needs-evaluation, sar: not-applicable}
    limb-below: {verdict: needs-evaluation, sar: not-applicable}
    limb-lowest: {sar: [0.04, pass]}
    limb-highest: {verdict: pass, sar: [0.04, pass]}
    limb-above: {verdict: needs-evaluation, sar: not-applicable}

- name: A measured power density settles a portable transmitter above 6 GHz, against the whole-body level
  device:
    distance: 2 cm
    simultaneous: none
    transmitters:
      - {id: on-the-edge, frequency: 6000 MHz, eirp: 2 W, power_density: 5 W/m2}
      - {id: above, frequency: 6001 MHz, eirp: 2 W, power_density: 5 W/m2}
  not_evaluated: [absorbed-power-density, whole-body-sar]
  expect:
    on-the-edge: {verdict: needs-evaluation}
    above: {verdict: pass, mpe: {ratio: 0.5, limit: 10 W/m2}}

- name: Closer than lambda/2pi, 6.82 mm at 7 GHz, a measured power density gives no pass
  device:
    simultaneous: none
    transmitters:
      - {id: inside, frequency: 7000 MHz, power: 2000 mW, gain: 0 dBi, power_density: 5 W/m2, distance: 6.8 mm}
      - {id: outside, frequency: 7000 MHz, power: 2000 mW, gain: 0 dBi, power_density: 5 W/m2, distance: 6.9 mm}
  expect:
    inside: {verdict: needs-evaluation, message: reactive near field, mpe: [0.5, pass]}
    outside: {verdict: pass}

- name: Up to 30 MHz both measured fields enter a sum, and a lone one in the far field stands for both
  device:
    distance: 20 cm
    transmitters:
      - {id: reader, frequency: 22 MHz, e_field: 10 V/m, h_field: 0.05 A/m}
      - {id: wifi, frequency: 2450 MHz, eirp: 1 W}
      - {id: h-alone, frequency: 1 MHz, h_field: 1 A/m, distance: 100 m}
    simultaneous:
      - {id: set, transmitters: [reader, wifi]}
  expect:
    reader: {verdict: pass, field: [{ratio: 0.084168}, {ratio: 0.25}]}
    set: {verdict: pass, mpe-sum: 0.53311}
    h-alone: {verdict: fail, field: {ratio: 1.5792, limit: 300 V/m}}

- name: At the body, fields show no compliance closer than lambda/2pi, 6.82 mm at 7 GHz
  device:
    simultaneous: none
    transmitters:
      - {id: near, frequency: 7 GHz, e_field: 10 V/m, h_field: 0.02 A/m, distance: 6.8 mm}
      - {id: far, frequency: 7 GHz, e_field: 10 V/m, h_field: 0.02 A/m, distance: 6.9 mm}
  expect:
    near: {verdict: needs-evaluation, message: basic restrictions}
    far: {verdict: pass}

- name: A transmitter that is not always on has the limits on brief exposure named
  device: {distance: 1 m, transmitters: [{id: tx, frequency: 2450 MHz, eirp: 1 W, duty: 99 %}]}
  not_evaluated: [brief-exposure, local-levels]
  expect:
    tx: {verdict: pass}
