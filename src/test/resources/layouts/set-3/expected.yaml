# Model-written layouts with made-up figures. Each row is a transmitter as its author meant it, worked out apart from
# rfcheck: a frequency in its range, its distance, and its time-averaged conducted power and EIRP with tolerance.
tolerance-repeats-power.tsv:
  shape: public exhibit
  rows:
  - {mhz: 2402, cm: 0.5, power_mw: 1.3842}
  - {mhz: 2441, cm: 0.5, power_mw: 1.6118}
  - {mhz: 2480, cm: 0.5, power_mw: 1.8552}
low-high-centre.csv:
  shape: public exhibit
  rows:
  - {mhz: 2402, cm: 0.5, power_mw: 0.82794, eirp_mw: 0.5728}
two-column-calculator.csv:
  shape: public exhibit
  rows:
  - {mhz: 2437, cm: 20, power_mw: 100.0, eirp_mw: 158.49}
wrapped-three-lines.tsv:
  shape: public exhibit
  rows:
  - {mhz: 2445, cm: 20, power_mw: 67.608, eirp_mw: 125.89}
canada-form.tsv:
  shape: public exhibit
  rows:
  - {mhz: 2480, cm: 0.5, power_mw: 0.75858, eirp_mw: 0.6166}
max-average-power.csv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 79.433, eirp_mw: 138.04}
  - {mhz: 2412, cm: 20, power_mw: 56.234, eirp_mw: 97.724}
  - {mhz: 5180, cm: 20, power_mw: 39.811, eirp_mw: 93.325}
pout-g-r.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
transposed-symbols.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, eirp_mw: 6.4565}
line-breaks-in-headings.csv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 25, power_mw: 79.433, eirp_mw: 138.04}
  - {mhz: 2412, cm: 25, power_mw: 56.234, eirp_mw: 97.724}
  - {mhz: 5180, cm: 25, power_mw: 39.811, eirp_mw: 93.325}
ised-exemption.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 25, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 25, power_mw: 5.0119, eirp_mw: 6.4565}
duty-as-ratio.csv:
  shape: recalled template
  rows:
  - {mhz: 824.2, cm: 20, power_mw: 498.82, eirp_mw: 704.6}
  - {mhz: 1850.2, cm: 20, power_mw: 280.5, eirp_mw: 534.49}
identity-above.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, power_mw: 39.811, eirp_mw: 81.283}
underscored-export.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 268.01, eirp_mw: 487.7}
  - {mhz: 2440, cm: 20, power_mw: 3.0071, eirp_mw: 3.8739}
channel-number-and-frequency.csv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 50.119, eirp_mw: 79.433}
  - {mhz: 2437, cm: 20, power_mw: 63.096, eirp_mw: 100.0}
  - {mhz: 2462, cm: 20, power_mw: 50.119, eirp_mw: 79.433}
mmwave-eirp.csv:
  shape: recalled template
  rows:
  - {mhz: 60000, cm: 20, eirp_mw: 7.9433}
bandwidth-and-rate.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 79.433, eirp_mw: 125.89}
  - {mhz: 2437, cm: 20, power_mw: 50.119, eirp_mw: 79.433}
controlled-and-uncontrolled.csv:
  shape: recalled template
  rows:
  - {mhz: 450, cm: 100, power_mw: 10000.0, eirp_mw: 19953.0}
  - {mhz: 900, cm: 100, power_mw: 5000.0, eirp_mw: 19905.0}
french.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
duty-correction-db.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 44.668, eirp_mw: 81.283}
  - {mhz: 2440, cm: 20, power_mw: 0.50119, eirp_mw: 0.64565}
unicode-minus.tsv:
  shape: recalled template
  rows:
  - {mhz: 2402, cm: 20, power_mw: 0.70795, eirp_mw: 0.41687}
ticks-form.tsv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 83.176, eirp_mw: 125.89}
per-chain-count.csv:
  shape: recalled template
  rows:
  - {mhz: 5500, cm: 30, power_mw: 252.38, eirp_mw: 798.1}
nss-ntx.csv:
  shape: recalled template
  rows:
  - {mhz: 5230, cm: 30, power_mw: 316.23, eirp_mw: 1588.5}
channel-in-brackets.csv:
  shape: recalled template
  rows:
  - {mhz: 2402, cm: 0.5, power_mw: 1.2589}
  - {mhz: 2480, cm: 0.5, power_mw: 1.9953}
wrist-worn.csv:
  shape: recalled template
  rows:
  - {mhz: 2480, cm: 0.5, power_mw: 6.3096}
en-62479.csv:
  shape: recalled template
  rows:
  - {mhz: 2402, cm: 0.5, eirp_mw: 2.3988}
  - {mhz: 2480, cm: 0.5, eirp_mw: 1.9055}
sar-unscaled.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 0.5, sar: 1.7}
charger-position-rows.csv:
  shape: recalled template
  note: One transmitter with the highest fields is right too.
  rows:
  - {mhz: 0.1277, cm: 20, h_a_per_m: 0.42, e_v_per_m: 3.4}
  - {mhz: 0.1277, cm: 20, h_a_per_m: 0.2, e_v_per_m: 1.9}
  - {mhz: 0.1277, cm: 20, h_a_per_m: 0.17, e_v_per_m: 2.2}
blank-margins.csv:
  shape: recalled template
  rows:
  - {mhz: 1921.5, cm: 20, power_mw: 112.2, eirp_mw: 141.25}
  - {mhz: 908.4, cm: 20, power_mw: 19.953, eirp_mw: 15.849}
wavelength-far-field.csv:
  shape: recalled template
  rows:
  - {mhz: 3600, cm: 500, power_mw: 10000.0, eirp_mw: 316230.0}
