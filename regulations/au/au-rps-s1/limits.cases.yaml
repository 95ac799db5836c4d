- name: The reference levels are cited from RPS S-1, and SAR is unconfirmed
  device:
    simultaneous: none
    transmitters:
      - {id: far, frequency: 915 MHz, eirp: 1 W, distance: 20 cm}
      - {id: near, frequency: 915 MHz, power: 1 W, gain: 0 dBi, distance: 5 mm, sar: 1 W/kg}
  expect:
    far: {verdict: pass, basis: secondary, mpe: {ratio: 0.4348, citation: RPS S-1}}
    near: {verdict: pass, basis: unconfirmed, sar: 0.5}

- name: The far-field formula decides from 20 cm
  expect: {on-the-line: {verdict: pass, mpe: {ratio: 0.19894, citation: RPS S-1}}}

- name: General SAR may reach 2 W/kg in the head and trunk and 4 W/kg in a limb
  expect:
    trunk: {verdict: pass, basis: unconfirmed, sar: {limit: 2 W/kg}}
    head: {verdict: pass, basis: unconfirmed, sar: {limit: 2 W/kg}}
    limb: {verdict: pass, basis: unconfirmed, sar: {limit: 4 W/kg}}
    implant: {verdict: pass, basis: unconfirmed, sar: {limit: 2 W/kg}}

- name: Occupational SAR may reach 10 W/kg in the head and trunk and 20 W/kg in a limb
  expect:
    trunk: {verdict: pass, basis: unconfirmed, sar: {limit: 10 W/kg}}
    head: {verdict: pass, basis: unconfirmed, sar: {limit: 10 W/kg}}
    limb: {verdict: pass, basis: unconfirmed, sar: {limit: 20 W/kg}}
    implant: {verdict: pass, basis: unconfirmed, sar: {limit: 10 W/kg}}

- name: Ratios add, each against its own limit, and only within a set
  expect: {under: {verdict: pass, basis: unconfirmed}}

- name: Up to 30 MHz a source adds both its E and its H ratio to a sum
  expect: {density: {verdict: pass, basis: unconfirmed}}
