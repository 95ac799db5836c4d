# Model-written layouts with made-up figures. Each row is a transmitter as its author meant it, worked out apart from
# rfcheck: a frequency in its range, its distance, and its time-averaged conducted power and EIRP with tolerance.
gain-and-power-in-two-units.csv:
  shape: public exhibit
  rows:
  - {mhz: 2412, cm: 20, power_mw: 79.433, eirp_mw: 141.25}
  - {mhz: 5150, cm: 20, power_mw: 44.668, eirp_mw: 97.724}
  - {mhz: 2402, cm: 20, power_mw: 5.0119, eirp_mw: 8.9125}
pipe-markdown.txt:
  shape: public exhibit
  rows:
  - {mhz: 2480, cm: 0.5, power_mw: 1.9953}
  - {mhz: 2405, cm: 0.5, power_mw: 0.63096}
average-eirp-in-mw.csv:
  shape: recalled template
  rows:
  - {mhz: 824.2, cm: 20, eirp_mw: 222.28}
  - {mhz: 1850.2, cm: 20, eirp_mw: 164.78}
  - {mhz: 824.2, cm: 20, eirp_mw: 397.16}
  - {mhz: 1852.4, cm: 20, eirp_mw: 331.13}
dg-power-tolerance-eirp.tsv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 24, power_mw: 325.09, eirp_mw: 835.6}
  - {mhz: 5200, cm: 24, power_mw: 229.09, eirp_mw: 776.25}
  - {mhz: 5785, cm: 24, power_mw: 358.1, eirp_mw: 1213.4}
mpe-based-exemption.csv:
  shape: recalled template
  rows:
  - {mhz: 2402, cm: 20, power_mw: 8.2, eirp_mw: 13.299}
  - {mhz: 2412, cm: 20, power_mw: 112.46, eirp_mw: 182.39}
target-tolerance-maximum.csv:
  shape: recalled template
  rows:
  - {mhz: 2405, cm: 20, power_mw: 12.589, eirp_mw: 19.055}
  - {mhz: 2440, cm: 20, power_mw: 12.589, eirp_mw: 19.055}
  - {mhz: 2480, cm: 20, power_mw: 3.1623, eirp_mw: 4.7863}
ised-exemption-watts.csv:
  shape: recalled template
  rows:
  - {mhz: 902.3, cm: 20, power_mw: 125.89, eirp_mw: 251.19}
  - {mhz: 2402, cm: 20, power_mw: 2.5119, eirp_mw: 3.5481}
rfid-reader-form.tsv:
  shape: recalled template
  rows:
  - {mhz: 902.75, cm: 34, eirp_mw: 5011.9}
german-semicolons.csv:
  shape: recalled template
  rows:
  - {mhz: 1850, cm: 20, power_mw: 316.23, eirp_mw: 630.96}
  - {mhz: 699, cm: 20, power_mw: 316.23, eirp_mw: 398.11}
  - {mhz: 777, cm: 20, power_mw: 316.23, eirp_mw: 398.11}
radar-60-ghz.csv:
  shape: recalled template
  rows:
  - {mhz: 60500, cm: 20, eirp_mw: 7.9433}
fob-field-and-eirp.csv:
  shape: public exhibit
  rows:
  - {mhz: 433.92, cm: 0.5, eirp_mw: 0.1}
chain-columns-and-total.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 100.34, eirp_mw: 318.05}
  - {mhz: 5230, cm: 20, power_mw: 74.386, eirp_mw: 296.82}
charger-sides.csv:
  shape: recalled template
  rows:
  - {mhz: 0.1105, cm: 15, h_a_per_m: 0.41}
marine-vhf-safe-distance.csv:
  shape: recalled template
  rows:
  - {mhz: 156.05, cm: 110, power_mw: 12500, eirp_mw: 24941}
pth-greater-of.csv:
  shape: public exhibit
  rows:
  - {mhz: 2480, cm: 1, power_mw: 3.5481, eirp_mw: 2.6915}
  - {mhz: 2480, cm: 1, power_mw: 1.9953, eirp_mw: 1.5136}
transposed-with-symbols.csv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 70.795, eirp_mw: 131.83}
  - {mhz: 2405, cm: 20, power_mw: 15.849, eirp_mw: 20.417}
  - {mhz: 908.4, cm: 20, power_mw: 0.79433, eirp_mw: 0.50119}
sar-summary.csv:
  shape: recalled template
  rows:
  - {mhz: 2535, cm: 1, sar: 0.999}
en-62311-e-field.csv:
  shape: recalled template
  rows:
  - {mhz: 880, cm: 20, power_mw: 316.23, eirp_mw: 501.19}
  - {mhz: 832, cm: 20, power_mw: 316.23, eirp_mw: 501.19}
six-ghz-numbered.csv:
  shape: recalled template
  rows:
  - {mhz: 5955, cm: 20, power_mw: 14.125, eirp_mw: 43.652}
  - {mhz: 6435, cm: 20, power_mw: 12.589, eirp_mw: 38.905}
  - {mhz: 6535, cm: 20, power_mw: 12.589, eirp_mw: 40.738}
  - {mhz: 6875, cm: 20, power_mw: 11.22, eirp_mw: 36.308}
units-in-cells.csv:
  shape: recalled template
  rows:
  - {mhz: 450, cm: 60, power_mw: 2000, eirp_mw: 6546.8}
  - {mhz: 2402, cm: 60, power_mw: 6.3096, eirp_mw: 7.0795}
tune-up-range.csv:
  shape: public exhibit
  rows:
  - {mhz: 2402, cm: 0.5, power_mw: 2.5119, eirp_mw: 3.3113}
  - {mhz: 2440, cm: 0.5, power_mw: 2.5119, eirp_mw: 3.3113}
  - {mhz: 2480, cm: 0.5, power_mw: 2.5119, eirp_mw: 3.3113}
nr-uplink-duty.csv:
  shape: recalled template
  rows:
  - {mhz: 2496, cm: 20, power_mw: 199.05, eirp_mw: 353.97}
  - {mhz: 3300, cm: 20, power_mw: 199.05, eirp_mw: 406.42}
  - {mhz: 663, cm: 20, power_mw: 223.87, eirp_mw: 177.83}
fcc-and-ic-fractions.tsv:
  shape: recalled template
  rows:
  - {mhz: 824, cm: 20, power_mw: 251.19, eirp_mw: 354.81}
  - {mhz: 2412, cm: 20, power_mw: 50.119, eirp_mw: 83.176}
satellite-dbw.csv:
  shape: recalled template
  rows:
  - {mhz: 14250, cm: 4500, eirp_mw: 4.6774e+07}
dect-slots.csv:
  shape: recalled template
  rows:
  - {mhz: 1921.536, cm: 1, power_mw: 4.1667, eirp_mw: 4.1667}
  - {mhz: 1928.448, cm: 1, power_mw: 3.7135, eirp_mw: 3.7135}
dotted-leaders.txt:
  shape: public exhibit
  rows:
  - {mhz: 915, cm: 20, power_mw: 501.19, eirp_mw: 822.24}
antenna-options.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 100, eirp_mw: 316.23}
  - {mhz: 2437, cm: 20, power_mw: 50.119, eirp_mw: 398.11}
  - {mhz: 2437, cm: 20, power_mw: 100, eirp_mw: 177.83}
one-milliwatt.csv:
  shape: recalled template
  rows:
  - {mhz: 6489.6, cm: 0.5, power_mw: 0.037154}
  - {mhz: 7987.2, cm: 0.5, power_mw: 0.033113}
booster-kit.csv:
  shape: recalled template
  rows:
  - {mhz: 698, cm: 20, eirp_mw: 891.25}
  - {mhz: 1850, cm: 20, eirp_mw: 660.69}
  - {mhz: 728, cm: 20, eirp_mw: 8.9125}
lambda-over-2pi.csv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 63.096, eirp_mw: 134.9}
  - {mhz: 902.5, cm: 20, power_mw: 100, eirp_mw: 154.88}
inches-and-watts.csv:
  shape: recalled template
  rows:
  - {mhz: 462.55, cm: 121.92, eirp_mw: 39002}
eu-low-power.csv:
  shape: recalled template
  rows:
  - {mhz: 2402, cm: 0.5, eirp_mw: 2.884}
  - {mhz: 2404, cm: 0.5, eirp_mw: 2.7542}
