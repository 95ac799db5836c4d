# The exclusion of mobile devices in 47 CFR 2.1091(c).
# Expected values are worked out from the clauses, apart from rfcheck.

- name: The ERP must be below 1.5 W up to and including 1.5 GHz, and below 3 W above it
  device:
    distance: 1 m
    simultaneous: none
    transmitters:
      - {id: under-1.5W, frequency: 900 MHz, erp: 1.49 W}
      - {id: 1.5W, frequency: 900 MHz, erp: 1.5 W}
      - {id: 1500MHz, frequency: 1500 MHz, erp: 2 W}
      - {id: 1501MHz, frequency: 1501 MHz, erp: 2 W}
      - {id: across, frequency: 1400-1600 MHz, erp: 2 W}
      - {id: under-3W, frequency: 1900 MHz, erp: 2.99 W}
      - {id: 3W, frequency: 1900 MHz, erp: 3 W}
  expect:
    under-1.5W: {verdict: pass, exempt-erp: {status: exempt, limit: 1.5 W}}
    1.5W: {verdict: pass, exempt-erp: {status: not-exempt, limit: 1.5 W}}
    1500MHz: {verdict: pass, exempt-erp: {status: not-exempt, limit: 1.5 W}}
    1501MHz: {verdict: pass, exempt-erp: {status: exempt, limit: 3 W}}
    across: {verdict: pass, exempt-erp: {status: not-exempt, limit: 1.5 W}}
    under-3W: {verdict: pass, exempt-erp: {status: exempt, limit: 3 W}}
    3W: {verdict: pass, exempt-erp: {status: not-exempt, limit: 3 W}}

- name: The exclusion applies only where Table 1 has a limit
  device:
    distance: 1 m
    simultaneous: none
    transmitters:
      - {id: below, frequency: 0.299 MHz, erp: 1 W}
      - {id: lowest, frequency: 0.3 MHz, erp: 1 W}
      - {id: highest, frequency: 100000 MHz, erp: 1 W}
      - {id: above, frequency: 100001 MHz, erp: 1 W}
  expect:
    below: {verdict: needs-evaluation, exempt-erp: not-applicable}
    lowest: {exempt-erp: exempt}
    highest: {exempt-erp: exempt}
    above: {verdict: needs-evaluation, exempt-erp: not-applicable}

- name: The exclusion starts at 20 cm
  device:
    simultaneous: none
    transmitters:
      - {id: closer, frequency: 1900 MHz, erp: 1 W, distance: 19.99 cm}
      - {id: exactly, frequency: 1900 MHz, erp: 1 W, distance: 20 cm}
  expect:
    closer: {verdict: needs-evaluation, exempt-erp: not-applicable}
    exactly: {exempt-erp: [0.33333, exempt]}

- name: An excluded transmitter over the limit fails
  device: {distance: 20 cm, transmitters: [{id: tx, frequency: 450 MHz, erp: 1.4 W}]}
  expect:
    tx: {verdict: fail, mpe: 1.5226, exempt-erp: exempt}
