# The SAR test exclusion of KDB 447498 D01 v06, 4.3.1.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: No exemption of 1.1307(b)(3) is mixed in, nor the old ERP exclusion
  device:
    distance: 5 cm
    simultaneous: all
    transmitters:
      - {id: uwb, frequency: 8000 MHz, power: 0.5 mW, gain: 0 dBi}
      - {id: ble, frequency: 2480 MHz, power: 0.1 mW, gain: 0 dBi}
  expect:
    uwb: {verdict: needs-evaluation, exempt-1mw: absent, exempt-mpe: absent, exempt-erp: absent}
    all: {verdict: needs-evaluation, exempt-sum: absent}
