package rfcheck.audit.sign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.StatisticsReport;
import rfcheck.source.Fuzz;

@StatisticsReport(onFailureOnly = true)
@AddLifecycleHook(Fuzz.LongRun.class)
class AllowedSignersFuzzTest {
    private static final String KEY = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI" + "A".repeat(43);

    @Provide
    Arbitrary<String> files() {
        return Fuzz.near(
                List.of(
                        "# Approvers\noffice@example.com " + KEY + " a comment\n",
                        "\"a b\",c namespaces=\"git,rf*,!x?\",valid-after=\"20200101\",valid-before=\"203001011200Z\" "
                                + KEY,
                        "*@example.com cert-authority " + KEY),
                Fuzz.words("namespaces valid-after cert-authority ssh-rsa = \" , * ! ? # Z AAAA"));
    }

    @Property(seed = "14", tries = 1000)
    void aFileIsReadOrRefusedInOurWordsAndAllowsNoEmptySignature(@ForAll("files") String text) {
        Fuzz.read(text, () -> AllowedSigners.parse("signers", text))
                .ifPresent(signers -> assertThat(
                                signers.check("file", new byte[0], new byte[0]).isGood())
                        .isFalse());
    }
}
