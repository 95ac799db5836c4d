package rfcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import rfcheck.Fixtures;
import rfcheck.RandomDevice;
import rfcheck.device.Device;
import rfcheck.finding.EditionResult;
import rfcheck.rulebook.Rulebook;

/** Sessions are emptied and used again, so nothing of one device may reach the next. */
class SessionReuseTest {
    private static final String VERDICTS = "rules/core/verdicts.drl";
    private static final String CENSUS = """
            rule "Count every fact"
            when
                Stage( name == "compared" )
                $tx : Source( id == "probe" )
            then
                insert( new Hold( $tx.id(), "facts: " + drools.getKieRuntime().getFactCount() ) );
            end
            rule "Throw" when Source( id == "thrower" ) then throw new IllegalStateException( "thrown" ); end
            """;
    private static final Checker CHECKER = new Checker(Rulebook.of(
            Fixtures.FILES.with(VERDICTS, Fixtures.FILES.text(VERDICTS).orElseThrow() + CENSUS)));

    @Test
    void noFactSurvivesARun() {
        String first = census();
        assertThat(first).contains("facts: ");
        for (int seed = 0; seed < 30; seed++) {
            check(RandomDevice.of(seed).yaml());
            assertThat(census()).isEqualTo(first);
        }
    }

    @Test
    void norOneInWhichARuleThrew() {
        String first = census();
        assertThatThrownBy(() -> check(device("thrower"))).hasMessageContaining("thrown");
        assertThat(census()).isEqualTo(first);
    }

    @Test
    void norOneThatWasInterrupted() {
        String first = census();
        Device device = Fixtures.file(device("tx")).device();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> CHECKER.check(device, Fixtures.under("fcc-2021")))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(census()).isEqualTo(first);
    }

    private static String census() {
        EditionResult result = check(device("probe"));
        return result.subjects().get(0).message() + new TreeSet<>(result.firedRules());
    }

    private static String device(String id) {
        return "{distance: 25 cm, transmitters: [{id: " + id + ", frequency: 900 MHz, power: 1 W, gain: 0 dBi}]}";
    }

    private static EditionResult check(String yaml) {
        return CHECKER.check(Fixtures.file(yaml).device(), Fixtures.under("fcc-2021"))
                .results()
                .get(0);
    }
}
