package rfcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
    private static final List<List<String>> LAYERS = List.of(
            List.of("source"),
            List.of("quantity"),
            List.of("device"),
            List.of("rulebook"),
            List.of("lab"),
            List.of("finding"),
            List.of("engine"),
            List.of("explain", "authoring", "audit"),
            List.of("report"),
            List.of("web"),
            List.of("cli"));
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .withImportOption(new ImportOption.DoNotIncludeJars())
            .importPackages("rfcheck");

    @Test
    void eachPackageUsesOnlyTheLayersBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            for (String name : LAYERS.get(layer)) {
                String[] forbidden = packages(
                        LAYERS.stream().skip(layer).flatMap(List::stream).filter(other -> !other.equals(name)));
                noClasses()
                        .that()
                        .resideInAPackage("rfcheck." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .allowEmptyShould(true)
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void everyPackageHasALayer() {
        noClasses()
                .should()
                .resideOutsideOfPackages(packages(LAYERS.stream().flatMap(List::stream)))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.mvel2, rulebook",
        "org.drools, engine",
        "org.kie, engine",
        "org.eclipse.jgit, audit",
        "io.javalin, web",
        "com.openhtmltopdf, report",
        "picocli, cli"
    })
    void aLibraryStaysInItsPackage(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage("rfcheck." + owner + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(PRODUCT);
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "rfcheck." + name + "..").toArray(String[]::new);
    }
}
