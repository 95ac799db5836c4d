package rfcheck.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.StatisticsReport;
import rfcheck.source.Fuzz;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Trees;
import rfcheck.source.yaml.YamlOutput;

@StatisticsReport(onFailureOnly = true)
@AddLifecycleHook(Fuzz.LongRun.class)
class LabFuzzTest {
    @Provide
    Arbitrary<String> files() {
        return Fuzz.near(
                List.of(LabTest.EVERY_KEY + "all_read: true\nfull: false\naccepted_unread:\n- Add 3 dB\n- 'a: b'\n"),
                Fuzz.words(
                        "margin columns confirmations headings answers accepted_unread dB - : , [ ] { } [] # ~ --- ... | >"));
    }

    @Property(seed = "243", tries = 600)
    void aLabFileIsRefusedOrTakesAnAnswerAndKeepsTheRest(@ForAll("files") String text) {
        Fuzz.read(text, () -> {
            Lab before = new Lab(null, text);
            Lab after = new Lab(
                    null,
                    LabFile.with(
                            text,
                            Lab.FILE_NAME,
                            "columns",
                            List.of(List.of("headings: new", "answers: [x]")),
                            item -> false));
            Map<String, List<String>> columns = new HashMap<>(before.columns());
            columns.put("new", List.of("x"));
            assertThat(after.columns()).isEqualTo(columns);
            assertThat(after.confirmations()).isEqualTo(before.confirmations());
            assertThat(after.acceptedUnread()).isEqualTo(before.acceptedUnread());
            assertThat(after.allRead()).isEqualTo(before.allRead());
            assertThat(after.marginDb()).isEqualTo(before.marginDb());
            assertThat(after.marginDb().orElse(0)).isBetween(0.0, 100.0);
            return after;
        });
    }

    @Property(seed = "244", tries = 500)
    void anyTextIsReadBackAsItWasWritten(@ForAll String text) {
        Node read = Trees.yaml("[" + YamlOutput.scalar(text) + "]", "test", new Problems());

        assertThat(((Node.Scalar) ((Node.Sequence) read).items().get(0)).text()).isEqualTo(text);
    }
}
