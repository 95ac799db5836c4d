package rfcheck.device.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MODE           | Mode; RF function or Mode; modulation; Modulation Mode
            ANTENNA        | Antenna for MIMO; Ant.; Transmit Chains No.
            BAND           | Band; Band (GHz)
            FREQUENCY      | Frequency(MHz); Frequency range (MHz); Channel Freq. (㎒); Tx Frequency [MHz]; Channel (MHz)
            FREQUENCY      | Prediction frequency; Center Frequency (MHz); Frequency (Ghz); frequency_mhz; FrequencyMHz
            LOW_FREQUENCY  | Low frequency
            HIGH_FREQUENCY | High frequency
            POWER          | Output AVG Power (dBm); Maximum peak output power at antenna input terminal; Power in dBm
            POWER          | Conducted Peak power(dBm); Max Target Power (dBm); P (W); P burst (W); Tx Burst (W)
            POWER          | Max RMS Power in Burst (Watt); Tune-up Power (dBm); Max tune-up power; Power/dBm
            POWER          | Max. tune-up tolerance(㎽); Source-based time-averaged maximum conducted output power(mW)
            TOLERANCE      | Tune-up tolerance (dB); Tolerance; Tune-up (dB)
            GAIN           | ANT Gain (dBi); Antenna gain(typical); Maximum antenna gain (numeric); DG (dBi); G
            GAIN           | Directional AntennaGain (Numeric); Effective Antenna Gain (dBi); Antenna minus cable (dBi)
            LOSS           | Cable Loss (dB)
            DUTY           | Duty Cycle; Duty factor; Duty %
            DISTANCE       | Separatio n Distance (cm); Prediction distance; Min. Distance (mm); Min Separation; d (m)
            EIRP           | Source Based EIRP (mW); Maximum EIRP (dBm); Radiated (EIRP) dBm; e.i.r.p. (W)
            ERP            | Calculated ERP (mw)
            POWER_DENSITY  | FCC Power Density (mW/cm^2); Power Density (S)(mW/cm2); Pd at 20cm; Result (W/m²)
            POWER_DENSITY  | Maximum power density (mW/cm2); Power density at prediction frequency
            LIMIT          | FCC Power Density Limit; MPE Limit (mW/cm2); Limit of Power Density (S); Requriment (mW/cm2)
            SAFE_DISTANCE  | Minimum Safe Distance (Meters); Compliance Boundary (m); Distance where Pd = limit (cm)
            RATIO          | Fraction of Limit (%); % of limit
            SUM            | Sum of Fractions (%)
            OTHER          | SAR Test Exclusion Thresholds(5 ㎜) (㎽); SAR Limitation (mW); Calc. thresholds; Limit (dBm)
            OTHER          | Margin of Compliance; Maximum allowable antenna gain; Max gain allowed (dBi)
            IGNORE         | Test Result; Result; Channel; No.
            UNKNOWN        | Chain 2 power (dBm); Min power (dBm); Beamforming gain (dB); Measured SAR; 10g SAR (W/kg)
            UNKNOWN        | Power (dBm) (mW); Result (dBm); Power without tolerance (dBm)
            """)
    void understands(Field field, String headings) {
        for (String heading : headings.split("; ", -1)) {
            assertThat(Vocabulary.BUNDLED.read(heading, "").field()).as(heading).isEqualTo(field);
        }
    }

    @Test
    void everyFieldCanBeNamedByItsKey() {
        for (Field field : EnumSet.complementOf(EnumSet.of(Field.OTHER, Field.UNKNOWN))) {
            assertThat(Vocabulary.BUNDLED.read(field.key(), "").field()).isEqualTo(field);
        }
    }
}
