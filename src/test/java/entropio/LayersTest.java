package entropio;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/architecture.md. */
class LayersTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(Codec.class.getProtectionDomain().getCodeSource().getLocation());

    @ParameterizedTest
    @CsvSource({
        ".error, ''",
        ".internal.bits, .error",
        ".internal.memory, ''",
        ".internal.construction, .internal.bits",
        ".internal.zoom, .internal.bits",
        ".internal.vitter, .internal.bits .error",
        ".theory, .internal.construction",
        ".coding, .theory .error .internal.zoom .internal.vitter .internal.bits",
        ".internal.codec.., .error .internal.bits .internal.construction .internal.zoom .internal.vitter .internal.memory",
        ".internal.transform.parts, .error .internal.bits .internal.memory .internal.codec",
        ".internal.transform.lz, .error .internal.bits .internal.memory .internal.codec .internal.transform.parts",
        ".internal.transform.delta.layout, .internal.bits",
        ".internal.transform.delta.., .error .internal.bits .internal.memory .internal.codec .internal.transform.parts",
        ".internal.usermodel, .error .coding .internal.memory .internal.codec",
        ".internal.format, .error .internal.bits .internal.memory .internal.codec",
        ".internal.transform, .error .internal.bits .internal.memory .internal.codec .internal.format .internal.transform..",
        ".internal.block, .error .internal.memory .internal.codec .internal.usermodel .internal.format .internal.transform",
        ".internal.engine, .error .internal.memory .internal.format .internal.transform .internal.block",
        ".internal.scan, .error .internal.format .internal.block .internal.engine",
        ".internal.message.., .error .internal.bits .internal.construction .internal.zoom .internal.format .internal.codec.prefix .internal.codec.mixing .internal.transform.lz",
        ".internal.training, .internal.message..",
        "'', .error .coding .internal..",
        ".compress, . .error",
        ".hadoop, . .error .internal.format .internal.block .internal.engine .internal.scan",
        ".tika, . .error",
        ".vfs, .",
        ".cli.., . .error .theory .coding .compress"
    })
    void layerUsesOnlyWhatLiesBelowIt(String layer, String below) {
        String[] allowed = Stream.of((layer + " " + below).split(" ", -1))
                .filter(name -> !name.isEmpty() || layer.isEmpty())
                .map(name -> name.equals(".") ? "entropio" : "entropio" + name)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("entropio" + layer)
                .should()
                .dependOnClassesThat(resideInAnyPackage("entropio..").and(not(resideInAnyPackage(allowed))))
                .check(MAIN);
    }

    /** NullAway checks only the packages that are marked. */
    @Test
    void everyPackageIsNullMarked() {
        assertThat(MAIN.stream().map(JavaClass::getPackage).distinct())
                .filteredOn(found -> !found.isAnnotatedWith(NullMarked.class))
                .extracting(JavaPackage::getName)
                .isEmpty();
    }

    @Test
    void streamsNeedOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage("entropio", "entropio.error", "entropio.internal..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "entropio..", "org.jspecify..")
                .check(MAIN);
    }

    @Test
    void nothingUsesTheJdksInternals() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("sun..", "jdk.internal..")
                .check(MAIN);
    }
}
