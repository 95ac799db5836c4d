# A made-up product that passes: a desktop router with tri-band Wi-Fi, a cellular fallback and a smart-home radio.
name: Router R6
distance: 30 cm
transmitters:
  - id: wifi-2.4
    frequency: 2412-2462 MHz
    tolerance: 1 dB
    correlated: false  # independent streams
    chains:
      - {antenna: A1, power: 23 dBm, gain: 3.1 dBi}
      - {antenna: A2, power: 23 dBm, gain: 2.8 dBi}
  - id: wifi-5
    frequency: 5180-5825 MHz
    tolerance: 1 dB
    correlated: true  # beamforming
    chains:
      - {antenna: B1, power: 17 dBm, gain: 4.0 dBi}
      - {antenna: B2, power: 17 dBm, gain: 4.2 dBi}
      - {antenna: B3, power: 17 dBm, gain: 3.9 dBi}
      - {antenna: B4, power: 17 dBm, gain: 4.1 dBi}
  - id: wifi-6
    frequency: 5955-7115 MHz
    tolerance: 1 dB
    correlated: true
    chains:
      - {antenna: C1, power: 16 dBm, gain: 4.5 dBi}
      - {antenna: C2, power: 16 dBm, gain: 4.5 dBi}
  - {id: lte-12, frequency: 699-716 MHz, power: 23 dBm, tolerance: 1 dB, gain: 1 dBi}
  - {id: lte-5, frequency: 824-849 MHz, power: 23 dBm, tolerance: 1 dB, gain: 1.5 dBi}
  - {id: lte-66, frequency: 1710-1780 MHz, power: 23 dBm, tolerance: 1 dB, gain: 4.2 dBi}
  - {id: ble, frequency: 2402-2480 MHz, power: 8 dBm, tolerance: 1 dB, gain: 2 dBi}
  - {id: thread, frequency: 2405-2480 MHz, power: 18 dBm, tolerance: 1 dB, gain: 2 dBi}
simultaneous:
  # All three Wi-Fi radios can be on. The modem uses one band at a time, and Bluetooth and Thread share a radio.
  - id: everything-on
    one_of_each: [[wifi-2.4], [wifi-5], [wifi-6], [lte-12, lte-5, lte-66], [ble, thread]]
