# Thresholds of 47 CFR 1.1307(b)(3) as guidance, filings and articles print them.

- name: SAR-based thresholds up to 2 cm
  source: FCC 19-126, Table 1, as quoted in github.com/zimolzak/fcc-rf-formulas
  device:
    simultaneous: none
    transmitters:
      - {id: 300MHz-0.5cm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
      - {id: 300MHz-1cm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 1 cm}
      - {id: 300MHz-1.5cm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 1.5 cm}
      - {id: 300MHz-2cm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 2 cm}
      - {id: 450MHz-0.5cm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
      - {id: 450MHz-1cm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 1 cm}
      - {id: 450MHz-1.5cm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 1.5 cm}
      - {id: 450MHz-2cm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 2 cm}
      - {id: 835MHz-0.5cm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
      - {id: 835MHz-1cm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 1 cm}
      - {id: 835MHz-1.5cm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 1.5 cm}
      - {id: 835MHz-2cm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 2 cm}
  expect:
    300MHz-0.5cm: {exempt-sar: {limit: 39 mW}}
    300MHz-1cm: {exempt-sar: {limit: 65 mW}}
    300MHz-1.5cm: {exempt-sar: {limit: 88 mW}}
    300MHz-2cm: {exempt-sar: {limit: 110 mW}}
    450MHz-0.5cm: {exempt-sar: {limit: 22 mW}}
    450MHz-1cm: {exempt-sar: {limit: 44 mW}}
    450MHz-1.5cm: {exempt-sar: {limit: 67 mW}}
    450MHz-2cm: {exempt-sar: {limit: 89 mW}}
    835MHz-0.5cm: {exempt-sar: {limit: 9.2 mW}}
    835MHz-1cm: {exempt-sar: {limit: 25 mW}}
    835MHz-1.5cm: {exempt-sar: {limit: 44 mW}}
    835MHz-2cm: {exempt-sar: {limit: 66 mW}}

- name: SAR-based thresholds of the Wi-Fi bands at 5 mm
  source: An article at agccert.com/news_show/646.html
  device:
    simultaneous: none
    transmitters:
      - {id: 2400MHz-0.5cm, frequency: 2400 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
      - {id: 5200MHz-0.5cm, frequency: 5200 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
      - {id: 5400MHz-0.5cm, frequency: 5400 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
      - {id: 5600MHz-0.5cm, frequency: 5600 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
      - {id: 5800MHz-0.5cm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
  expect:
    2400MHz-0.5cm: {exempt-sar: {limit: 2.79 mW}}
    5200MHz-0.5cm: {exempt-sar: {limit: 1.5 mW}}
    5400MHz-0.5cm: {exempt-sar: {limit: 1.46 mW}}
    5600MHz-0.5cm: {exempt-sar: {limit: 1.42 mW}}
    5800MHz-0.5cm: {exempt-sar: {limit: 1.38 mW}}

- name: SAR-based thresholds in whole milliwatts
  source: An article on KDB 447498 D04 at buyhook.com.cn/news/show/6737.html
  device:
    simultaneous: none
    transmitters:
      - {id: 2450MHz-0.5cm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
      - {id: 5800MHz-0.5cm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
  expect:
    2450MHz-0.5cm: {exempt-sar: {limit: 3 mW}}
    5800MHz-0.5cm: {exempt-sar: {limit: 1 mW}}

- name: SAR-based thresholds to six digits
  source: github.com/zimolzak/fcc-rf-formulas
  device:
    simultaneous: none
    transmitters:
      - {id: 450MHz-1cm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 1 cm}
      - {id: 310MHz-16cm, frequency: 310 MHz, power: 1 mW, gain: 0 dBi, distance: 16 cm}
  expect:
    450MHz-1cm: {exempt-sar: {limit: 44.3725 mW}}
    310MHz-16cm: {exempt-sar: {limit: 532.739 mW}}

- name: SAR-based thresholds at 915 and 2450 MHz
  source: A public note of 2026-11-26 on FCC modular approval for handheld and wrist-worn devices
  device:
    simultaneous: none
    transmitters:
      - {id: 915MHz-0.5cm, frequency: 915 MHz, power: 1 mW, gain: 0 dBi, distance: 0.5 cm}
      - {id: 915MHz-5cm, frequency: 915 MHz, power: 1 mW, gain: 0 dBi, distance: 5 cm}
      - {id: 2450MHz-5cm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 5 cm}
      - {id: 2450MHz-10cm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 10 cm}
  expect:
    915MHz-0.5cm: {exempt-sar: {limit: 8.1 mW}}
    915MHz-5cm: {exempt-sar: {limit: 242.0 mW}}
    2450MHz-5cm: {exempt-sar: {limit: 219.0 mW}}
    2450MHz-10cm: {exempt-sar: {limit: 819 mW}}

- name: The MPE-based threshold at 444 MHz and 1 m
  source: github.com/zimolzak/fcc-rf-formulas
  device: {distance: 1 m, transmitters: [{id: tx, frequency: 444 MHz, erp: 1 W}]}
  expect:
    tx: {exempt-mpe: {limit: 5.6832 W}}
