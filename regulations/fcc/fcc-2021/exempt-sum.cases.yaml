# The exemptions for several sources of 47 CFR 1.1307(b)(3)(ii).
# Expected values are worked out from the clauses, apart from rfcheck.

- name: Sources that are each exempt are exempt together only if their fractions add up to 1 or less
  device:
    distance: 5 mm
    transmitters:
      - {id: ble, frequency: 2480 MHz, power: 1.6 mW, gain: 0 dBi}
      - {id: lora-low, frequency: 915 MHz, power: 3.3 mW, gain: 0 dBi}
      - {id: lora-high, frequency: 915 MHz, power: 3.4 mW, gain: 0 dBi}
    simultaneous:
      - {id: under, transmitters: [ble, lora-low]}
      - {id: over, transmitters: [ble, lora-high]}
  expect:
    ble: {verdict: pass}
    lora-low: {verdict: pass}
    lora-high: {verdict: pass}
    under: {verdict: pass, exempt-sum: {status: exempt, ratio: 0.9946, citation: (ii)(B)}}
    over: {verdict: needs-evaluation, exempt-sum: {status: not-exempt, ratio: 1.0069, citation: (ii)(B)}}

- name: Each source enters by its smallest fraction, be that SAR-based, MPE-based or evaluated
  device:
    distance: 5 mm
    transmitters:
      - {id: ble, frequency: 2480 MHz, power: 1 mW, gain: 0 dBi}
      - {id: radar, frequency: 60000 MHz, erp: 10 mW, distance: 5 cm}
      - {id: cell, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 0.8 W/kg}
      - {id: remote, frequency: 2450 MHz, eirp: 2 W, distance: 50 cm}
      - {id: tiny, frequency: 8000 MHz, power: 0.1 mW, gain: 0 dBi}
    simultaneous:
      - {id: ble+radar, transmitters: [ble, radar]}
      - {id: ble+cell, transmitters: [ble, cell]}
      - {id: ble+remote, transmitters: [ble, remote]}
      - {id: cell+tiny, transmitters: [cell, tiny]}
  expect:
    tiny: {verdict: pass}
    ble+radar: {verdict: pass, exempt-sum: {status: exempt, ratio: 0.57636, citation: (ii)(B)}}
    ble+cell: {verdict: pass, exempt-sum: {status: exempt, ratio: 0.86802, citation: (ii)(B)}}
    ble+remote: {verdict: pass, exempt-sum: {status: exempt, ratio: 0.43169, citation: (ii)(B)}}
    cell+tiny: {verdict: needs-evaluation, exempt-sum: {status: not-applicable, reason: none for tiny}}

- name: An evaluated source enters that sum against the general limit, even in occupational use
  device:
    distance: 5 mm
    exposure: occupational
    simultaneous: all
    transmitters:
      - {id: ble, frequency: 2480 MHz, power: 1 mW, gain: 0 dBi}
      - {id: radio, frequency: 1900 MHz, power: 500 mW, gain: 0 dBi, sar: 4 W/kg}
  expect:
    all: {verdict: needs-evaluation, exempt-sum: {status: not-exempt, ratio: 2.868, citation: (ii)(B)}}

- name: Sources whose powers total less than 1 mW count as one
  device:
    distance: 0 mm
    transmitters:
      - {id: a, frequency: 8000 MHz, power: 0.5 mW, gain: 0 dBi}
      - {id: b, frequency: 8000 MHz, power: 0.49 mW, gain: 0 dBi}
      - {id: c, frequency: 8000 MHz, power: 0.5 mW, gain: 0 dBi}
    simultaneous:
      - {id: under, transmitters: [a, b]}
      - {id: exactly, transmitters: [a, c]}
  expect:
    under: {verdict: pass, basis: official, exempt-sum: {status: exempt, ratio: 0.99, citation: total power}}
    exactly: {verdict: needs-evaluation, exempt-sum: {status: not-exempt, ratio: 1, citation: total power}}

- name: Sources of up to 1 mW each are exempt when their antennas are at least 2 cm apart
  device:
    distance: 0 mm
    transmitters:
      - {id: a, frequency: 8000 MHz, power: 1 mW, gain: 0 dBi}
      - {id: b, frequency: 8000 MHz, power: 1 mW, gain: 0 dBi}
      - {id: strong, frequency: 8000 MHz, power: 1.01 mW, gain: 0 dBi}
    simultaneous:
      - {id: apart, transmitters: [a, b], spacing: 2 cm}
      - {id: close, transmitters: [a, b], spacing: 1.99 cm}
      - {id: unstated, transmitters: [a, b]}
      - {id: over, transmitters: [a, strong], spacing: 2 cm}
  expect:
    apart: {verdict: pass, exempt-sum: {status: exempt, ratio: 1, citation: spaced sources}}
    close: {verdict: needs-evaluation, exempt-sum: {status: not-applicable, reason: at least 2 cm}}
    unstated: {verdict: needs-evaluation, exempt-sum: {status: not-applicable, reason: not stated}}
    over: {verdict: needs-evaluation, exempt-sum: {status: not-exempt, ratio: 1.01, citation: spaced sources}}

- name: Implants cannot use the sum of fractions
  device:
    distance: 0 mm
    body: implant
    simultaneous: all
    transmitters:
      - {id: a, frequency: 403 MHz, power: 0.8 mW, gain: 0 dBi}
      - {id: b, frequency: 403 MHz, power: 0.8 mW, gain: 0 dBi}
  expect:
    a: {verdict: pass}
    b: {verdict: pass}
    all: {verdict: needs-evaluation, exempt-sum: {status: not-applicable, citation: (ii)(B)}}

- name: A charger enters the exemption sum by the worse of its fields
  device:
    simultaneous: all
    transmitters:
      - {id: coil, frequency: 360 kHz, distance: 20 cm, e_field: 61.4 V/m, h_field: 0.815 A/m}
      - {id: radio, frequency: 2450 MHz, distance: 30 cm, power: 306 mW, gain: 0 dBi}
  expect:
    all: {verdict: pass, exempt-sum: {status: exempt, ratio: 0.27706}}
