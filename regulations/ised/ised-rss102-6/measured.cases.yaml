# Reported SAR and measured power density.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: General SAR may reach 1.6 W/kg in the head and trunk and 4 W/kg in a limb
  device:
    distance: 5 mm
    exposure: general
    simultaneous: none
    transmitters:
      - {id: trunk, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: trunk, sar: 1.6 W/kg}
      - {id: trunk-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: trunk, sar: 1.61 W/kg}
      - {id: head, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: head, sar: 1.6 W/kg}
      - {id: head-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: head, sar: 1.61 W/kg}
      - {id: limb, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: limb, sar: 4 W/kg}
      - {id: limb-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: limb, sar: 4.01 W/kg}
      - {id: implant, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: implant, sar: 0.8 W/kg}
  expect:
    trunk: {verdict: pass, basis: secondary, sar: {ratio: 1, limit: 1.6 W/kg}}
    trunk-over: {verdict: fail, sar: {ratio: 1.0063, limit: 1.6 W/kg}}
    head: {verdict: pass, basis: secondary, sar: {ratio: 1, limit: 1.6 W/kg}}
    head-over: {verdict: fail, sar: {ratio: 1.0063, limit: 1.6 W/kg}}
    limb: {verdict: pass, basis: unconfirmed, sar: {ratio: 1, limit: 4 W/kg}}
    limb-over: {verdict: fail, sar: {ratio: 1.0025, limit: 4 W/kg}}
    implant: {verdict: pass, basis: secondary, sar: {ratio: 0.5, limit: 1.6 W/kg}}

- name: Occupational SAR may reach 8 W/kg in the head and trunk and 20 W/kg in a limb
  device:
    distance: 5 mm
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: trunk, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: trunk, sar: 8 W/kg}
      - {id: trunk-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: trunk, sar: 8.01 W/kg}
      - {id: head, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: head, sar: 8 W/kg}
      - {id: head-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: head, sar: 8.01 W/kg}
      - {id: limb, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: limb, sar: 20 W/kg}
      - {id: limb-over, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: limb, sar: 20.01 W/kg}
      - {id: implant, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi, body: implant, sar: 4 W/kg}
  expect:
    trunk: {verdict: pass, basis: unconfirmed, sar: {ratio: 1, limit: 8 W/kg}}
    trunk-over: {verdict: fail, sar: {ratio: 1.0012, limit: 8 W/kg}}
    head: {verdict: pass, basis: unconfirmed, sar: {ratio: 1, limit: 8 W/kg}}
    head-over: {verdict: fail, sar: {ratio: 1.0012, limit: 8 W/kg}}
    limb: {verdict: pass, basis: unconfirmed, sar: {ratio: 1, limit: 20 W/kg}}
    limb-over: {verdict: fail, sar: {ratio: 1.0005, limit: 20 W/kg}}
    implant: {verdict: pass, basis: unconfirmed, sar: {ratio: 0.5, limit: 8 W/kg}}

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
    trunk-lowest: {sar: [0.5, pass]}
    trunk-highest: {verdict: pass, sar: [0.5, pass]}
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
    trunk-lowest: {sar: [0.1, pass]}
    trunk-highest: {verdict: pass, sar: [0.1, pass]}
    trunk-above: {verdict: needs-evaluation, sar: not-applicable}
    limb-below: {verdict: needs-evaluation, sar: not-applicable}
    limb-lowest: {sar: [0.04, pass]}
    limb-highest: {verdict: pass, sar: [0.04, pass]}
    limb-above: {verdict: needs-evaluation, sar: not-applicable}

- name: A portable transmitter that is neither exempt nor measured needs evaluation
  device: {distance: 1 cm, transmitters: [{id: tx, frequency: 2450 MHz, power: 2000 mW, gain: 0 dBi}]}
  expect:
    tx:
      verdict: needs-evaluation
      message: neither exempt nor evaluated
      sar: {status: not-applicable, reason: reported 'sar'}

- name: A measurement that no limit applies to is named in a warning
  device:
    distance: 1 m
    simultaneous: none
    transmitters:
      - {id: sar-too-high, frequency: 28 GHz, eirp: 1 W, sar: 5 W/kg}
      - {id: density-too-low, frequency: 2450 MHz, eirp: 1 W, distance: 5 cm, power_density: 50 W/m2}
      - {id: judged, frequency: 2450 MHz, eirp: 1 W, sar: 0.5 W/kg, power_density: 1 W/m2}
      - {id: unmeasured, frequency: 2450 MHz, eirp: 1 W, distance: 5 cm}
  expect:
    sar-too-high: {verdict: pass, sar: not-applicable, warning: reported SAR was not judged}
    density-too-low: {verdict: needs-evaluation, warning: measured power density was not judged}
    judged: {verdict: pass, warning: none}
    unmeasured: {verdict: needs-evaluation, warning: none}

- name: A SAR reported for a mobile transmitter must meet the limit too
  device: {distance: 25 cm, transmitters: [{id: tx, frequency: 2450 MHz, power: 100 mW, gain: 0 dBi, sar: 2.4 W/kg}]}
  expect:
    tx: {verdict: fail, mpe: pass, sar: [1.5, fail]}

- name: An implant is never judged by the far-field formula, whatever distance its file gives
  device: {distance: 1 m, body: implant, transmitters: [{id: tx, frequency: 403 MHz, power: 25 mW, gain: 0 dBi}]}
  expect:
    tx: {verdict: needs-evaluation, mpe: not-applicable, sar: not-applicable}

- name: A measured power density settles a portable transmitter only above 6 GHz
  device:
    distance: 2 cm
    simultaneous: none
    transmitters:
      - {id: on-the-edge, frequency: 6000 MHz, power: 2000 mW, gain: 0 dBi, power_density: 5 W/m2}
      - {id: above, frequency: 6001 MHz, power: 2000 mW, gain: 0 dBi, power_density: 5 W/m2}
      - {id: at-the-limit, frequency: 28000 MHz, power: 2000 mW, gain: 0 dBi, power_density: 10 W/m2}
      - {id: over, frequency: 28000 MHz, power: 2000 mW, gain: 0 dBi, power_density: 10.1 W/m2}
      - {id: unmeasured, frequency: 28000 MHz, power: 2000 mW, gain: 0 dBi}
  expect:
    on-the-edge: {verdict: needs-evaluation, localized-exposure: absent}
    above: {verdict: pass, mpe: [0.5, pass], localized-exposure: not-applicable}
    at-the-limit: {verdict: pass, mpe: [1, pass]}
    over: {verdict: fail, mpe: [1.01, fail]}
    unmeasured: {verdict: needs-evaluation, localized-exposure: {status: not-applicable, reason: consult}}

- name: In a band that straddles 6 GHz, a measurement over its limit holds back the transmitter and its set
  device:
    distance: 15 cm
    transmitters:
      - {id: sar-under, frequency: 5925-6425 MHz, power: 10 mW, gain: 0 dBi, sar: 1.6 W/kg}
      - {id: sar-over, frequency: 5925-6425 MHz, power: 10 mW, gain: 0 dBi, sar: 1.61 W/kg}
      - {id: density-under, frequency: 5925-6425 MHz, power: 10 mW, gain: 0 dBi, power_density: 9 W/m2}
      - {id: density-over, frequency: 5925-6425 MHz, power: 10 mW, gain: 0 dBi, power_density: 10.1 W/m2}
    simultaneous:
      - {id: both, transmitters: [sar-under, sar-over]}
  expect:
    sar-under: {verdict: needs-evaluation, message: neither exempt nor evaluated}
    sar-over: {verdict: needs-evaluation, message: over the sar limit, sar: not-applicable}
    density-under: {verdict: needs-evaluation, message: neither exempt nor evaluated}
    density-over: {verdict: needs-evaluation, message: power density is over the limit}
    both: {verdict: needs-evaluation, message: sar-over needs an evaluation}

- name: A measurement over the limit fails a mobile transmitter whose calculation passes
  device: {distance: 50 cm, transmitters: [{id: tx, frequency: 28000 MHz, eirp: 1 W, power_density: 12 W/m2}]}
  expect:
    tx: {verdict: fail, mpe: [{status: pass, ratio: 0.031831}, {status: fail, ratio: 1.2}]}
