# Model-written layouts with made-up figures. Each row is a transmitter as its author meant it, worked out apart from
# rfcheck: a frequency in its range, its distance, and its time-averaged conducted power and EIRP with tolerance.
colon-form-comma.tsv:
  shape: public exhibit
  rows:
  - {mhz: 2445, cm: 20, power_mw: 67.608, eirp_mw: 125.89}
calculator-notes-column.csv:
  shape: public exhibit
  rows:
  - {mhz: 2480, cm: 0.5, power_mw: 4.0}
form-with-margin.csv:
  shape: public exhibit
  rows:
  - {mhz: 915, cm: 20, power_mw: 346.74, eirp_mw: 575.44}
equals-form.tsv:
  shape: public exhibit
  rows:
  - {mhz: 2445, cm: 20, power_mw: 67.608, eirp_mw: 125.89}
le-mode-exclusion.csv:
  shape: public exhibit
  rows:
  - {mhz: 2480, cm: 0.5, power_mw: 2.8184}
numeric-beside-dbi.csv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 79.433, eirp_mw: 138.04}
  - {mhz: 2412, cm: 20, power_mw: 56.234, eirp_mw: 97.724}
  - {mhz: 5180, cm: 20, power_mw: 39.811, eirp_mw: 93.325}
gsm-slots-in-name.csv:
  shape: recalled template
  rows:
  - {mhz: 824.2, cm: 20, power_mw: 498.82, eirp_mw: 704.6}
  - {mhz: 1850.2, cm: 20, power_mw: 280.5, eirp_mw: 534.49}
source-based-eirp.tsv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 142.64, eirp_mw: 284.6}
  - {mhz: 5800, cm: 20, power_mw: 95.0, eirp_mw: 300.42}
fullwidth-brackets.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, power_mw: 39.811, eirp_mw: 81.283}
safe-distance-and-declared.csv:
  shape: recalled template
  rows:
  - {mhz: 5745, cm: 50, power_mw: 501.19, eirp_mw: 12589.0}
  - {mhz: 2412, cm: 50, power_mw: 251.19, eirp_mw: 794.33}
gain-dbi-dbd-erp.tsv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 79.433, eirp_mw: 138.04}
  - {mhz: 2412, cm: 20, power_mw: 56.234, eirp_mw: 97.724}
  - {mhz: 5180, cm: 20, power_mw: 39.811, eirp_mw: 93.325}
band-only-variants.csv:
  shape: recalled template
  rows:
  - {mhz: 1880, cm: 20, power_mw: 158.49, eirp_mw: 316.23}
  - {mhz: 782, cm: 20, power_mw: 177.83, eirp_mw: 223.87}
  - {mhz: 1745, cm: 20, power_mw: 251.19, eirp_mw: 446.68}
  - {mhz: 2600, cm: 20, power_mw: 398.11, eirp_mw: 630.96}
footnote-marks.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, power_mw: 39.811, eirp_mw: 81.283}
slash-units.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
margin-db.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20.32, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20.32, power_mw: 39.811, eirp_mw: 81.283}
dbw-satellite.csv:
  shape: recalled template
  rows:
  - {mhz: 1626.5, cm: 200, eirp_mw: 33113.0}
dashes-for-none.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, eirp_mw: 100.0}
  - {mhz: 24150, cm: 20, eirp_mw: 4.4668}
distance-in-note-below.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, power_mw: 39.811, eirp_mw: 81.283}
max-gain-result.csv:
  shape: recalled template
  rows:
  - {mhz: 1850, cm: 20, power_mw: 281.84, eirp_mw: 588.84}
  - {mhz: 699, cm: 20, power_mw: 251.19, eirp_mw: 346.74}
  - {mhz: 824, cm: 20, power_mw: 316.23, eirp_mw: 489.78}
on-time-period.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 111.67, eirp_mw: 203.21}
  - {mhz: 2440, cm: 20, power_mw: 1.253, eirp_mw: 1.6141}
wifi-6e-bands.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 125.89, eirp_mw: 251.19}
  - {mhz: 5200, cm: 20, power_mw: 79.433, eirp_mw: 199.53}
  - {mhz: 6200, cm: 20, power_mw: 31.623, eirp_mw: 100.0}
  - {mhz: 7000, cm: 20, power_mw: 25.119, eirp_mw: 79.433}
chain-columns-total.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 125.89, eirp_mw: 251.19}
  - {mhz: 5210, cm: 20, power_mw: 79.433, eirp_mw: 199.53}
gains-in-one-cell.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 100.24, eirp_mw: 200.0}
exclusion-1g-10g.csv:
  shape: recalled template
  rows:
  - {mhz: 2402, cm: 0.5, power_mw: 1.9953}
  - {mhz: 2441, cm: 0.5, power_mw: 1.5849}
  - {mhz: 2480, cm: 0.5, power_mw: 1.4125}
ised-table-1.csv:
  shape: recalled template
  rows:
  - {mhz: 2402, cm: 0.5, power_mw: 1.7783, eirp_mw: 2.3988}
  - {mhz: 2480, cm: 0.5, power_mw: 1.4125, eirp_mw: 1.9055}
fob-with-gain.csv:
  shape: recalled template
  rows:
  - {mhz: 315, cm: 0.5, power_mw: 0.12589, eirp_mw: 0.031623}
earbuds.csv:
  shape: recalled template
  rows:
  - {mhz: 2480, cm: 0.5, power_mw: 2.5119, eirp_mw: 1.9055}
  - {mhz: 2480, cm: 0.5, power_mw: 2.8184, eirp_mw: 2.3988}
sar-two-masses.csv:
  shape: recalled template
  note: The SAR listed is the one over 1 g.
  rows:
  - {mhz: 1880, cm: 1, sar: 1.05}
charger-two-level-heading.tsv:
  shape: recalled template
  rows:
  - {mhz: 0.36, cm: 20, h_a_per_m: 0.19}
power-two-units-one-cell.csv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 79.433, eirp_mw: 138.04}
  - {mhz: 2412, cm: 20, power_mw: 56.234, eirp_mw: 97.724}
  - {mhz: 5180, cm: 20, power_mw: 39.811, eirp_mw: 93.325}
all-capitals.csv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 79.433, eirp_mw: 138.04}
  - {mhz: 2412, cm: 20, power_mw: 56.234, eirp_mw: 97.724}
  - {mhz: 5180, cm: 20, power_mw: 39.811, eirp_mw: 93.325}
