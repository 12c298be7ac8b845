package org.refugia.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs {@code reproduce} once with all bundles, and a report and a result of a model whose texts are markup. */
class PagesIT {
    private static final String OVERHANG =
            "document.documentElement.scrollWidth - document.documentElement.clientWidth";
    private static final String LINKED_FILES = "[...document.links].map(link => link.href.split('#')[0])";
    private static final String LABELS_OUTSIDE_THEIR_FIGURE = """
            [...document.querySelectorAll('svg text')].filter(label => {
              const inner = label.getBoundingClientRect(), outer = label.ownerSVGElement.getBoundingClientRect();
              return inner.left < outer.left - 2 || inner.right > outer.right + 2
                  || inner.top < outer.top - 2 || inner.bottom > outer.bottom + 2;
            }).map(label => label.textContent)""";

    private static Site site;
    private static String counts;
    private static Chromium browser;

    @BeforeAll
    static void writePages() throws IOException, InterruptedException {
        site = Site.emptied();
        try (InputStream model = PagesIT.class.getResourceAsStream("markup.toml")) {
            Files.copy(model, site.folder().resolve("markup.toml"));
        }
        Path plugins = Files.createDirectory(site.folder().resolve("plugins"));
        Files.copy(Path.of(System.getProperty("refugia.bundle")), plugins.resolve("study.jar"));
        counts = site.refugia("reproduce", "--plugins", "plugins");
        site.refugia("report", "markup.toml", "--seconds", "200", "--out", "single/report.html");
        site.refugia("optimum", "markup.toml", "--out", "single/optimum.html");
    }

    /** Skips a test where there is no Chromium, but never in continuous integration. */
    private static Chromium browser() throws IOException {
        if (browser == null) {
            Optional<Path> executable = Chromium.find();
            assumeTrue(
                    executable.isPresent() || "true".equals(System.getenv("CI")),
                    "there is no chromium on PATH, so the pages were not opened");
            assertThat(executable)
                    .as("chromium on PATH, which CI=true requires")
                    .isPresent();
            browser = new Chromium(executable.get(), site.folder());
        }
        return browser;
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(site.files("reproduction", ".html"));
        pages.addAll(site.files("single", ".html"));
        return pages;
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            kar-matsuda-2008,     10, 1
            kar-chakraborty-2009, 23, 1
            christou-idels-2012,   4, 0
            mondal-2014,          10, 0
            umar-musa-2017,        0, 3
            """)
    void eachPaperHasAllItsFiguresAndTables(String paper, int figures, int tables) throws IOException {
        assertThat(counts).contains(paper);
        List<Path> images = site.files("reproduction/" + paper, ".svg");
        assertThat(images).hasSizeGreaterThanOrEqualTo(figures).allSatisfy(image -> {
            assertThat(image).content().doesNotContain("nothing to show");
            assertThat(Path.of(image.toString().replaceFirst("svg$", "csv"))).isNotEmptyFile();
        });
        assertThat(site.files("reproduction/" + paper, ".csv"))
                .filteredOn(file -> file.getFileName().toString().startsWith("table-"))
                .hasSizeGreaterThanOrEqualTo(tables);
    }

    /** The verdicts that were worked out apart from Refugia, with SymPy and SciPy. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kar-matsuda-2008     | The optimal effort.                  | reproduced
            kar-matsuda-2008     | There is no cycle                    | reproduced
            kar-matsuda-2008     | critical effort has a maximum        | contradicted
            kar-matsuda-2008     | The end point of the paths           | contradicted
            kar-matsuda-2008     | The condition for the optimal steady | contradicted
            kar-chakraborty-2009 | The optimal equilibrium with a 70%   | reproduced
            kar-chakraborty-2009 | The effort of extinction with a 40%  | close
            kar-chakraborty-2009 | The effort of extinction with a 70%  | contradicted
            kar-chakraborty-2009 | The adjoint equation of x            | contradicted
            kar-chakraborty-2009 | The adjoint equation of z            | reproduced
            christou-idels-2012  | The optimal equilibrium              | close
            christou-idels-2012  | If neither condition holds           | contradicted
            christou-idels-2012  | by the second definition             | reproduced
            mondal-2014          | P* is globally stable                | contradicted
            mondal-2014          | the predator alone, with the reserve | contradicted
            mondal-2014          | x* in closed form                    | reproduced
            mondal-2014          | y* in closed form                    | contradicted
            umar-musa-2017       | open access, for tilapia             | reproduced
            umar-musa-2017       | open access, for Nile perch          | contradicted
            umar-musa-2017       | The best rate of migration           | contradicted
            """)
    void theKnownMisprintsAreFoundAndTheSoundResultsReproduced(String paper, String statement, String verdict)
            throws IOException {
        assertThat(Files.readAllLines(site.folder().resolve("reproduction/" + paper + "/claims.csv")))
                .filteredOn(line -> line.contains(statement))
                .singleElement()
                .asString()
                .contains("," + verdict + ",");
    }

    @Test
    void aDroppedBundleJoinsWithItsVerdicts() {
        assertThat(counts).containsPattern("dropped +2 +1 +4 +1 +1 +1 +1\n");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPageLoadsNothingAndFitsEveryMedium(Path page) throws IOException {
        Chromium.Visit visit = browser().open(page);
        assertThat(visit.requests()).isEmpty();
        assertThat(visit.console()).isEmpty();
        assertThat(browser.texts(LINKED_FILES))
                .allSatisfy(link -> assertThat(Path.of(URI.create(link))).exists());
        browser.layOut("screen", 360);
        assertThat(browser.evaluate(OVERHANG).asInt()).as("overhang on a phone").isZero();
        browser.layOut("print", 673);
        assertThat(browser.evaluate(OVERHANG).asInt()).as("overhang on A4").isZero();
        browser.layOut("screen", 1280);
        assertThat(browser.texts(LABELS_OUTSIDE_THEIR_FIGURE)).isEmpty();
    }

    @Test
    void aModelsTextStaysTextAndItsEquationsAreTypeset() throws IOException {
        browser().open(site.folder().resolve("single/report.html"));
        assertThat(browser.evaluate("document.title").asText())
                .isEqualTo("Cod </title><script>alert(1)</script> & <b>hake");
        assertThat(browser.evaluate("document.querySelectorAll('script, img, .failure, .skipped').length")
                        .asInt())
                .isZero();
        assertThat(browser.evaluate("document.querySelector('mfrac') instanceof MathMLElement")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void theBrowserDoesNoticeARequestAndAnError() throws IOException {
        Path page = Files.writeString(
                site.folder().resolve("faulty.html"), "<img src=absent.png><script>absent()</script>");
        Chromium.Visit visit = browser().open(page);
        assertThat(visit.requests()).singleElement().asString().endsWith("absent.png");
        assertThat(visit.console()).anyMatch(entry -> entry.contains("absent is not defined"));
    }
}
