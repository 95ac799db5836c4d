# Measured electric and magnetic fields.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: Each measured field is set against its own limit, and its ratio is squared
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: equal, frequency: 360 kHz, e_field: 307 V/m, h_field: 1.63 A/m}
      - {id: h-over, frequency: 360 kHz, e_field: 1.5 V/m, h_field: 1.64 A/m}
      - {id: e-over, frequency: 13.56 MHz, e_field: 61 V/m, h_field: 0.01 A/m}
      - {id: tesla, frequency: 360 kHz, e_field: 1 V/m, h_field: 1 uT}
      - {id: tuned-up, frequency: 360 kHz, e_field: 1 V/m, h_field: 1.2 A/m, tolerance: 3 dB}
  expect:
    equal: {verdict: pass, basis: official, field: [{ratio: 0.25, limit: 614 V/m}, {ratio: 1, limit: 1.63 A/m}]}
    h-over: {verdict: fail, field: [1.0123, fail]}
    e-over: {verdict: fail, field: {ratio: 1.0077, limit: 60.767 V/m}}
    tuned-up: {verdict: fail, field: [1.0814, fail]}
    tesla: {verdict: pass, field: 0.23834}

- name: One field is enough in the far field, and not in the near field, which ends at 47.71 cm at 100 MHz
  device:
    simultaneous: none
    transmitters:
      - {id: near, frequency: 100 MHz, e_field: 11 V/m, distance: 47.7 cm}
      - {id: near-h, frequency: 100 MHz, h_field: 0.01 A/m, distance: 47.7 cm}
      - {id: near-over, frequency: 100 MHz, e_field: 28 V/m, distance: 47.7 cm}
      - {id: far, frequency: 100 MHz, e_field: 11 V/m, distance: 47.8 cm}
      - {id: density-row, frequency: 915 MHz, e_field: 20 V/m, distance: 20 cm}
  expect:
    near: {verdict: needs-evaluation, message: needs the 'h_field'}
    near-h: {verdict: needs-evaluation, message: needs the 'e_field'}
    near-over: {verdict: fail}
    far: {verdict: pass, field: [0.16, pass]}
    density-row: {verdict: pass, field: {ratio: 0.17394, limit: 0.61 mW/cm2}}

- name: Where SAR is the measure, fields settle nothing, and hold the transmitter back if they are over their limits
  device:
    simultaneous: none
    transmitters:
      - {id: portable, frequency: 13.56 MHz, e_field: 1 V/m, h_field: 0.01 A/m, distance: 19.9 cm}
      - {id: mobile, frequency: 13.56 MHz, e_field: 1 V/m, h_field: 0.01 A/m, distance: 20 cm}
      - {id: with-sar, frequency: 13.56 MHz, e_field: 1 V/m, h_field: 0.01 A/m, distance: 5 mm, sar: 0.1 W/kg}
      - {id: over, frequency: 13.56 MHz, e_field: 1 V/m, h_field: 1 A/m, distance: 5 mm, sar: 0.1 W/kg}
      - {id: above-sar, frequency: 28 GHz, e_field: 20 V/m, distance: 2 cm}
  expect:
    portable: {verdict: needs-evaluation, field: {status: not-applicable, reason: fields settle nothing}}
    mobile: {verdict: pass}
    with-sar: {verdict: pass}
    over: {verdict: needs-evaluation, message: measured H field was not judged}
    above-sar: {verdict: pass, field: [0.10610, pass]}

- name: Measured fields outrank the far-field estimate, and enter a sum by the worse of the two
  device:
    distance: 20 cm
    transmitters:
      - {id: reader, frequency: 100 MHz, eirp: 2 W, e_field: 11 V/m, h_field: 0.0365 A/m}
      - {id: wifi, frequency: 2450 MHz, eirp: 1 W}
    simultaneous: all
  expect:
    reader: {verdict: pass, field: [0.25, pass], mpe: [1.9894, not-applicable]}
    all: {verdict: pass, mpe-sum: [0.44894, pass]}

- name: Fields that no limit covers never pass
  device: {distance: 20 cm, transmitters: [{id: tx, frequency: 2.9 kHz, power: 0.5 mW, gain: 0 dBi, e_field: 1 V/m, h_field: 0.01 A/m}]}
  expect:
    tx: {verdict: needs-evaluation, message: judges no measured field, field: not-applicable}
