# Figures that others have published, matched to the digits they print.
# Where a publication gives only a limit or a threshold, the power is arbitrary.

- name: The 24 power densities of a phone on a charger
  source: UL Verification Services report 13018918-E15V2 (FCC ID BCG-E3501A)
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: gsm-850, frequency: 824.2-848.8 MHz, power: 32.75 dBm, gain: -1.70 dBi}
      - {id: gsm-1900, frequency: 1850.2-1909.8 MHz, power: 28.00 dBm, gain: 1.40 dBi}
      - {id: wcdma-2, frequency: 1850-1910 MHz, power: 24.25 dBm, gain: -2.00 dBi}
      - {id: wcdma-4, frequency: 1710-1755 MHz, power: 24.50 dBm, gain: -4.10 dBi}
      - {id: wcdma-5, frequency: 824-849 MHz, power: 25.20 dBm, gain: -1.70 dBi}
      - {id: cdma-bc0, frequency: 824-849 MHz, power: 25.20 dBm, gain: -1.70 dBi}
      - {id: cdma-bc1, frequency: 1850-1910 MHz, power: 24.25 dBm, gain: -2.00 dBi}
      - {id: cdma-bc10, frequency: 817-824 MHz, power: 25.20 dBm, gain: -2.40 dBi}
      - {id: lte-2, frequency: 1850-1910 MHz, power: 24.25 dBm, gain: -2.00 dBi}
      - {id: lte-4, frequency: 1710-1755 MHz, power: 24.50 dBm, gain: -4.10 dBi}
      - {id: lte-5, frequency: 824-849 MHz, power: 25.20 dBm, gain: -1.80 dBi}
      - {id: lte-7, frequency: 2500-2570 MHz, power: 25.20 dBm, gain: -2.60 dBi}
      - {id: lte-12, frequency: 699-716 MHz, power: 25.20 dBm, gain: -4.70 dBi}
      - {id: lte-13, frequency: 777-787 MHz, power: 25.20 dBm, gain: -3.30 dBi}
      - {id: lte-17, frequency: 704-716 MHz, power: 25.20 dBm, gain: -4.70 dBi}
      - {id: lte-25, frequency: 1850-1915 MHz, power: 24.25 dBm, gain: -2.00 dBi}
      - {id: lte-26, frequency: 814-849 MHz, power: 25.20 dBm, gain: -2.70 dBi}
      - {id: lte-30, frequency: 2305-2315 MHz, power: 23.50 dBm, gain: -0.40 dBi}
      - {id: lte-41, frequency: 2496-2690 MHz, power: 28.00 dBm, gain: -2.60 dBi}
      - {id: lte-48, frequency: 3550-3700 MHz, power: 25.00 dBm, gain: -2.80 dBi}
      - {id: lte-66, frequency: 1710-1780 MHz, power: 24.50 dBm, gain: -3.40 dBi}
      - {id: bt-lat3, frequency: 2402-2480 MHz, power: 20.00 dBm, gain: -0.40 dBi}
      - {id: wlan24-lat3, frequency: 2412-2472 MHz, power: 21.50 dBm, gain: -0.40 dBi}
      - {id: wlan5-lat3, frequency: 5180-5825 MHz, power: 21.00 dBm, gain: -0.10 dBi}
  expect:
    gsm-850: {mpe: {value: 0.253 mW/cm2}}
    gsm-1900: {mpe: {value: 0.173 mW/cm2}}
    wcdma-2: {mpe: {value: 0.033 mW/cm2}}
    wcdma-4: {mpe: {value: 0.022 mW/cm2}}
    wcdma-5: {mpe: {value: 0.045 mW/cm2}}
    cdma-bc0: {mpe: {value: 0.045 mW/cm2}}
    cdma-bc1: {mpe: {value: 0.033 mW/cm2}}
    cdma-bc10: {mpe: {value: 0.038 mW/cm2}}
    lte-2: {mpe: {value: 0.033 mW/cm2}}
    lte-4: {mpe: {value: 0.022 mW/cm2}}
    lte-5: {mpe: {value: 0.044 mW/cm2}}
    lte-7: {mpe: {value: 0.036 mW/cm2}}
    lte-12: {mpe: {value: 0.022 mW/cm2}}
    lte-13: {mpe: {value: 0.031 mW/cm2}}
    lte-17: {mpe: {value: 0.022 mW/cm2}}
    lte-25: {mpe: {value: 0.033 mW/cm2}}
    lte-26: {mpe: {value: 0.035 mW/cm2}}
    lte-30: {mpe: {value: 0.041 mW/cm2}}
    lte-41: {mpe: {value: 0.069 mW/cm2}}
    lte-48: {mpe: {value: 0.033 mW/cm2}}
    lte-66: {mpe: {value: 0.026 mW/cm2}}
    bt-lat3: {mpe: {value: 0.018 mW/cm2}}
    wlan24-lat3: {mpe: {value: 0.026 mW/cm2}}
    wlan5-lat3: {mpe: {value: 0.024 mW/cm2}}

- name: That phone's sums, which the report prints as 49.60 % and 52.09 %; the terms of the second add up to 51.96 %
  source: UL Verification Services report 13018918-E15V2 (FCC ID BCG-E3501A)
  device:
    distance: 20 cm
    transmitters:
      - {id: gsm-850, frequency: 824.2-848.8 MHz, power: 32.75 dBm, gain: -1.70 dBi}
      - {id: wlan24-lat3, frequency: 2412-2472 MHz, power: 21.50 dBm, gain: -0.40 dBi}
      - {id: wlan24-uat1, frequency: 2412-2472 MHz, power: 19.00 dBm, gain: -2.20 dBi}
      - {id: bt-lat3, frequency: 2402-2480 MHz, power: 20.00 dBm, gain: -0.40 dBi}
      - {id: bt-uat1, frequency: 2402-2480 MHz, power: 19.00 dBm, gain: -2.20 dBi}
      - {id: wlan5-lat3, frequency: 5180-5825 MHz, power: 21.00 dBm, gain: -0.10 dBi}
      - {id: wlan5-uat2, frequency: 5180-5825 MHz, power: 17.75 dBm, gain: -2.60 dBi}
    simultaneous:
      - {id: gsm+wlan24, transmitters: [gsm-850, wlan24-lat3, wlan24-uat1]}
      - {id: gsm+bt+wlan5, transmitters: [gsm-850, bt-lat3, bt-uat1, wlan5-lat3, wlan5-uat2]}
  expect:
    gsm+wlan24: {verdict: pass, mpe-sum: 0.496}
    gsm+bt+wlan5: {verdict: pass, mpe-sum: 0.52}

- name: 3 mW at 5 mm and 2.4 GHz gives 0.9
  source: A filed exposure statement, manuals.plus/m/fc8e3d52107e99493f2fdfdf59510f1c2f48a4ed65932fe144ef5cba7c2a9321
  device: {distance: 5 mm, transmitters: [{id: tx, frequency: 2400 MHz, power: 3 mW, gain: 0 dBi}]}
  expect:
    tx: {exempt-sar: {status: exempt, value: 0.9}}

- name: 3.16 mW at 0 mm counts as 3 mW at 5 mm; the filing prints 0.945, before the last rounding
  source: Exposure exhibit of FCC ID ZNFHBSS80
  device: {distance: 0 mm, transmitters: [{id: tx, frequency: 2480 MHz, power: 3.16 mW, gain: 0 dBi}]}
  expect:
    tx: {exempt-sar: {status: exempt, value: 0.9}}

- name: A filing that skips the rounding prints 2.467, which the rule makes 2.5
  source: A filed exposure exhibit, device.report/m/64a521294f5b6870cf6c90ecc971dde5fd9af4e6c19605608bad7bc9a8c6fbfa
  device: {distance: 5 mm, transmitters: [{id: tx, frequency: 2412 MHz, power: 7.94 mW, gain: 0 dBi}]}
  expect:
    tx: {exempt-sar: {status: exempt, value: 2.5}}

- name: Step b) starts from 474.3 mW at 100 MHz and 50 mm
  source: Exposure exhibit of FCC ID 2ARNH-13631680
  device: {distance: 50.001 mm, transmitters: [{id: tx, frequency: 100 MHz, power: 1 mW, gain: 0 dBi}]}
  expect:
    tx: {exempt-sar: {limit: 474.3 mW}}

- name: A tablet's exclusions at 0 mm, and the sum of its reported and estimated SAR
  source: An account of the SAR report for FCC ID 2AN3WM5PAPERMONO, pages 24 and 29
  device:
    distance: 0 mm
    transmitters:
      - {id: bluetooth, frequency: 2480 MHz, power: 3.98 mW}
      - {id: lora, frequency: 914.9 MHz, power: 14.13 mW}
      - {id: wifi, frequency: 2437 MHz, power: 50 mW, sar: 0.19 W/kg}
      - {id: nfc, frequency: 13.56 MHz, field: 66.65 dBuV/m at 3 m, gain: 0 dBi}
    simultaneous:
      - {id: with-wifi, transmitters: [wifi, lora, nfc]}
      - {id: with-bluetooth, transmitters: [bluetooth, lora, nfc]}
  expect:
    bluetooth: {verdict: pass, exempt-sar: {value: 1.3}}
    lora: {verdict: pass, exempt-sar: {value: 2.7}}
    nfc: {verdict: pass, basis: secondary, exempt-sar: {value: 0.0014 mW, limit: 443 mW}}
    # The report prints 0.55 and 0.53 W/kg, which are these shares of 1.6.
    with-wifi: {verdict: pass, basis: secondary, exposure-sum: 0.34375 +/- 0.0032}
    with-bluetooth: {verdict: pass, basis: secondary, exposure-sum: 0.33125 +/- 0.0032}
