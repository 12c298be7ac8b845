package org.refugia.plugin.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a command receives from Gogo's real interpreter. */
class QuotingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "r=0.5",
                "σ=-1e-3",
                "L=5:400:12",
                "F=uniform(0,2)",
                "Index=q*B",
                "y=(a+b)/2",
                "x=if(t>1,2,3)",
                "1.50",
                "007",
                "null",
                "r,K,B0",
                "--set=r=1",
                "a[1]",
                "{a,b}",
                "100%",
                "C:\\data\\new.csv",
                "a$"
            })
    void aWordArrivesAsTyped(String word) {
        assertThat(received("take " + word + " next")).containsExactly(word, "next");
    }

    @Property(tries = 200, seed = "1")
    void quotesKeepAnyText(
            @ForAll
                    @StringLength(max = 12)
                    @Chars({'a', ' ', '"', '\\', '$', '*', '(', ')', '=', '{', '%', '#', '|', '~'})
                    String text) {
        assertThat(received("take '" + text + "'")).containsExactly(text);
    }

    @Test
    void quotesAndEscapesJoin() {
        assertThat(received("take \"it's\" my\\ file a'b c'\"d\"")).containsExactly("it's", "my file", "ab cd");
    }

    @Test
    void gogoKeepsItsOwnLanguage() {
        assertThat(received("e = 0.5; take E=$e ${e}0 '$e' && take (give)"))
                .containsExactly("E=0.5", "0.50", "$e", "gift");
        assertThat(received("f = { take r=$it }; f 2; x = take q*B")).containsExactly("r=2", "q*B");
    }

    @Test
    void anOpenQuoteOrBracketAsksForMore() {
        assertThat(List.of("take 'a", "f = { take", "take a \\", "take |")).allMatch(Programs::isUnfinished);
        assertThat(List.of("take a", "take )", "", "# it's a comment")).noneMatch(Programs::isUnfinished);
    }

    private static List<String> received(String program) {
        List<String> words = new ArrayList<>();
        try (CommandSession gogo = new CommandProcessorImpl(null)
                .createSession(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        OutputStream.nullOutputStream())) {
            gogo.put("take", (Function) (session, arguments) ->
                    words.addAll(arguments.stream().map(String::valueOf).toList()));
            gogo.put("give", (Function) (session, arguments) -> "gift");
            gogo.execute(Quoting.apply(program, "take"::equals));
        } catch (Exception e) {
            throw new AssertionError(program, e);
        }
        return words;
    }
}
