package rfcheck.engine.fact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rfcheck.Fixtures;
import rfcheck.MadeUpDevices;
import rfcheck.device.Device;

class TermsTest {
    // The first set holds transmitters 0 and 2, and the second holds 1.
    private final Device device =
            Fixtures.file(MadeUpDevices.yaml(1, 3, 2, "25 cm")).device();
    private final Group first = new Group(device.sets().get(0));
    private final Terms terms = new Terms();

    private Term collect(int transmitter) {
        Source source = new Source(device.transmitters().get(transmitter), device, Fixtures.TODAY);
        Term term = Term.ofPower("power", source, source.power());
        terms.add(term);
        return term;
    }

    @Test
    void aSetGetsEveryTermOfItsMembersAndNoOther() {
        List<Term> own = List.of(collect(0), collect(2), collect(2));
        Term bystander = collect(1);

        assertThat(terms.of(first)).containsExactlyInAnyOrderElementsOf(own);
        assertThat(terms).hasSize(4).contains(bystander);
    }

    @Test
    void aTermThatARuleTakesBackLeavesTheSum() {
        Term kept = collect(0);
        Term withdrawn = collect(0);

        assertThat(terms.remove(withdrawn)).isTrue();
        assertThat(terms.of(first)).containsExactly(kept);
    }
}
