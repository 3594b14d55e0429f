package dev.stackcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
            .importPackages("dev.stackcheck");

    /** From the top down, as in docs/architecture.md. */
    private static final List<String> LAYERS = List.of(
                    ".cli",
                    ".web",
                    ".workspace",
                    ".page",
                    ".history",
                    "",
                    ".render",
                    ".monitor",
                    ".authoring",
                    ".plan",
                    ".engine",
                    ".engine.audit",
                    ".engine.judge",
                    ".engine.derive",
                    ".intake",
                    ".notes",
                    ".pdf",
                    ".stats",
                    ".report",
                    ".rulebook",
                    ".finding",
                    ".formula",
                    ".quantity",
                    ".document")
            .stream()
            .map(layer -> "dev.stackcheck" + layer)
            .toList();

    @Test
    void noLayerUsesOneAboveIt() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(0, i).toArray(String[]::new))
                    .check(SOURCE);
        }
        SlicesRuleDefinition.slices()
                .matching("dev.stackcheck.(*)..")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    @Test
    void frameworksKeepToTheirLayers() {
        only(List.of("..engine.judge"), "org.drools..", "org.kie..");
        only(List.of("..web", "..cli", "..render"), "io.quarkus..");
        only(List.of("..web", "..cli"), "io.quarkus.runtime..", "io.vertx..", "jakarta..");
        only(List.of("..cli"), "picocli..");
    }

    @Test
    void aFormulaCanOnlyCompute() {
        noClasses()
                .that()
                .resideInAPackage("..formula")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "java.lang.reflect..")
                .check(SOURCE);
    }

    private static void only(List<String> layers, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackages(layers.toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(SOURCE);
    }

    @Test
    void theEnginesFilesFormNoCircle() {
        SliceAssignment byFile = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().startsWith("dev.stackcheck.engine")
                        ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "the engine's files";
            }
        };
        SlicesRuleDefinition.slices()
                .assignedFrom(byFile)
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }
}
