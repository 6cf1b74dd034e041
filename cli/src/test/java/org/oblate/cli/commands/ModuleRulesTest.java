package org.oblate.cli.commands;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md, on the compiled classes. */
class ModuleRulesTest {
    private static final String CLI = "org.oblate.cli..";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("testkit"))
            .importPackages("org.oblate");

    @ParameterizedTest
    @CsvSource({
        "core, estimation orbit geocenter loading cli",
        "estimation, orbit geocenter loading cli",
        "orbit, geocenter loading cli",
        "geocenter, loading cli",
        "loading, orbit geocenter cli"
    })
    void modulesUseOnlyThoseBelowThem(String module, String barred) {
        noClasses()
                .that()
                .resideInAPackage("org.oblate." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of(barred.split(" "))
                        .map(name -> "org.oblate." + name + "..")
                        .toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void packagesAreNamedForTheirSubjectAndFormNoCycles() {
        classes()
                .that()
                .doNotHaveFullyQualifiedName("org.oblate.cli.Main")
                .should()
                .haveNameMatching("org\\.oblate\\.\\w+\\.(?!util|common|misc|helper)[a-z]+\\..*")
                .check(PRODUCT);
        slices().matching("org.oblate.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void librariesStayInTheirPlace() {
        noClasses()
                .that()
                .resideInAnyPackage("org.oblate.core..", "org.oblate.estimation..", "org.oblate.loading..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.orekit..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.oblate.core.linalg")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.bytedeco..")
                .check(PRODUCT);
        noClasses()
                .that()
                .haveNameNotMatching("org\\.oblate\\.loading\\.grids\\.Netcdf.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ucar..")
                .check(PRODUCT);
    }

    @Test
    void theLibraryNeverPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(System.class, "getenv", String.class)
                .check(PRODUCT);
    }

    @Test
    void nothingLeansOnTheMachineOrOnChance() {
        noClasses()
                .should()
                .callMethod(org.orekit.data.DataContext.class, "getDefault")
                .orShould()
                .callMethod(String.class, "format", String.class, Object[].class)
                .orShould()
                .callMethod(String.class, "formatted", Object[].class)
                .orShould()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .orShould()
                .callMethod(java.time.ZoneId.class, "systemDefault")
                .orShould()
                .callConstructor(Random.class)
                .orShould()
                .callMethod(Math.class, "random")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineHasOneWayIn() {
        classes()
                .that()
                .resideInAPackage("org.oblate.cli.commands")
                .and()
                .areTopLevelClasses()
                .and()
                .haveModifier(JavaModifier.PUBLIC)
                .should()
                .haveSimpleName("OblateCommand")
                .check(PRODUCT);
    }
}
