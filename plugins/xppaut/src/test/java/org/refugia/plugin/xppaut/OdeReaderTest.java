package org.refugia.plugin.xppaut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.xppaut.OdeFiles.last;
import static org.refugia.plugin.xppaut.OdeFiles.read;
import static org.refugia.plugin.xppaut.OdeFiles.trajectory;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.result.Table;
import org.refugia.system.CompiledSystem;

/** Expected values that show a quirk are those that XPPAUT 6.11 prints. */
class OdeReaderTest {
    private static final String RESERVE = """
            # A reserve beside a fished zone
            params Growth=.5 share = 0.4, mix=4e-1
            P catchable=.1,effort=2
            !fished=1-SHARE
            logistic(n,room)=growth*n*(1-n/room)
            leaving=mix*(inside/share-outside/fished)
            dInside/dt=logistic(inside,share)-leaving
            outside' = logistic(OUTSIDE,fished)+leaving\\
               -catchable*effort*outside   # the harvest
            aux total=inside+outside
            i inside=.2
            outside(0)=.3
            set closed {effort=0, inside=.4, xhi=50}
            global 1 t-30 {outside=outside/2}
            @ TOTAL=20 dt=.05, xp=inside
            d
            notes may follow
            """;

    @Test
    void aFileInTheDialectGivesItsTrajectory() {
        ModelDefinition model = read(RESERVE);
        Table trajectory = trajectory(model);
        assertThat(trajectory.size()).isEqualTo(401);
        assertThat(last(trajectory, "t")).isEqualTo(20);
        assertThat(last(trajectory, "Inside")).isCloseTo(0.3252242123715875, within(1e-7));
        assertThat(last(trajectory, "outside")).isCloseTo(0.44228325141860375, within(1e-7));
        assertThat(model.title()).isEqualTo("A reserve beside a fished zone");
        assertThat(model.presets())
                .containsExactly(new Preset(
                        "closed", "without the XPPAUT options xhi=50", Map.of("effort", 0.0), Map.of("Inside", 0.4)));
    }

    @Test
    void textPastedFromAPaperReadsAlike() {
        assertThat(read(RESERVE.replace('-', '−')
                        .replace('*', '×')
                        .replace('\'', '’')
                        .replace(' ', '\u00A0')
                        .replace("\n", "\r\n")))
                .isEqualTo(read(RESERVE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            two^3^2-two^2+heav(0)     ; 61
            -two**2                   ; -4
            mod(-1,two+1)             ; 2
            1+two<1                   ; 1
            two*3<4                   ; 2
            -two<0                    ; 0
            1<two^3                   ; 1
            1&two*3                   ; 3
            0|0+two                   ; 2
            not(two)>3                ; 1
            not(0)*3+flr(-.5)         ; 2
            2*if(two)then(3)else(2)+1 ; 7
            sum(1,3)of(i')^two        ; 36
            sum(3,1)of(1)             ; 0
            log(exp(two))+sign(0)     ; 2
            f(3)                      ; 32
            """)
    void theArithmeticIsXppauts(String formula, double value) {
        CompiledSystem system =
                TestPlatform.refugia().compile(read("par two=2\nf(two)=g(1)+two+9\ng(t)=two*t*10\nx'=" + formula));
        assertThat(system.evaluate(system.equations().get(0), 0, system.initialState()))
                .isCloseTo(value, within(1e-14));
    }

    @Test
    void statesMayBeNegative() {
        assertThat(last(trajectory(read("x'=y\ny'=-x\ninit x=1\n@ total=3")), "x"))
                .isCloseTo(Math.cos(3), within(1e-7));
    }

    @Test
    void arraysAreWrittenOut() {
        Table trajectory = trajectory(read("""
                u0'=1
                u[1..3]'=u[j-1]*[j]
                %[1..2]
                v[j]'=[j*1.6]+w[j]
                w[j]=[j/2]
                %
                init v[1..2]=10
                number n=3
                aux all=sum(0,n)of(shift(u0,i'))
                @ total=2
                """));
        // u_k = t^(k+1)/(k+1)
        assertThat(last(trajectory, "all")).isCloseTo(2 + 4 / 2.0 + 8 / 3.0 + 16 / 4.0, within(1e-7));
        assertThat(last(trajectory, "v1")).isCloseTo(12, within(1e-9));
        assertThat(last(trajectory, "v2")).isCloseTo(18, within(1e-9));
    }

    @Test
    void globalsAssignInTurnAndMaySetParameters() {
        Table trajectory = trajectory(read("""
                x'=speed
                y'=0
                z'=0
                par speed=1
                global 1 {x-1} {x=5; y=x+1; speed=3}
                global 1 x {z=z+1}
                global 0 t {z=10}
                @ total=2
                """));
        assertThat(last(trajectory, "x")).isCloseTo(8, within(1e-9));
        assertThat(last(trajectory, "y")).isEqualTo(6);
        assertThat(last(trajectory, "z"))
                .as("a condition that starts at zero does not fire")
                .isEqualTo(10);
    }

    @Test
    void mapsAndTheTimeOptions() {
        Table map = trajectory(read("x(t+1)=x+t\n@ total=9,nout=3,t0=2,trans=4,dt=.5"));
        assertThat(map.numbers("t")).containsExactly(5, 8, 11);
        assertThat(map.numbers("x")).containsExactly(9, 27, 54);
        assertThat(read("x'=2*x\n@ meth=disc").discrete()).isTrue();
        assertThat(trajectory(read("x'=1\n@ total=1,dt=.25,t0=1,trans=1.55")).numbers("t"))
                .containsExactly(1.75, 2);
    }

    @Test
    void anAuxiliaryMayHaveAnyHeading() {
        assertThat(read("x'=h\nh=2\naux h=h\naux x=5\naux P.E.=x").quantities()).containsOnlyKeys("h", "x_aux", "P_E_");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            y'=delay(x,1)         | delays (delay)
            y'=int{exp(-t)#x}     | Volterra
            volt y=x              | Volterra
            markov z 2            | Markov
            table w w.tab         | table
            export {x} {y}        | DLL
            @ dll_lib=f.so        | DLL
            wiener w              | wiener
            y'=ran(1)             | random numbers
            y'=erf(x)             | erf
            0=x+1                 | algebraic
            special k=conv(even)  | special
            `#include more.ode`   | #include
            @ fold=x              | fold
            @ dt=-.1              | backward
            par a=1/3             | plain number
            par a=0,5             | with a point
            x(0)=2*pi             | plain number
            par X=1               | already declared in line 1
            y'=mod(x,-2)          | negative divisor
            global 0 x-1 {x=0}    | sign 0
            global 1 x {arret=1}  | arret
            y'=xx                 | did you mean 'x'
            a=a+1                 | before it is defined
            quit now              | unknown command
            """)
    void whatCannotBeReadRightlyIsRefusedByNameAndLine(String line, String cause) {
        assertThatThrownBy(() -> read("x'=-x\n" + line + "\ndone"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("test.ode:2:", cause);
    }

    @Test
    void sizeHasLimits() {
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "f%d(u)=f%d(u*u)\n".formatted(i + 1, i))
                .collect(Collectors.joining());
        for (String text : List.of(
                "x[1..999999999999]'=1",
                "x[1..5000]'=1",
                "x'=" + "(".repeat(100_000),
                "f(u)=f(u)\nx'=f(x)",
                "x'=sum(1,2000000000)of(0)",
                "f0(u)=u\n" + doubling + "x'=f60(x)")) {
            assertThatThrownBy(() -> read(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("limit");
        }
        assertThat(read("x'=" + "x+".repeat(10_000) + "1").states()).hasSize(1);
    }

    @Property(tries = 1000, seed = "1")
    void aDamagedFileIsReadOrRefusedInWords(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> pieces = List.of(
                "", "", "'", "=", "(", ")", "{", "}", "[", "]", "[1..2]", "[j]", "%", "\\", "\n", " ", "#", "@", "!",
                ",", "0", "e", "-", "/", "sum(", "shift(");
        StringBuilder text = new StringBuilder(RESERVE);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
        }
        try {
            assertThat(read(text.toString()).states()).isNotEmpty();
        } catch (InputException refused) {
            assertThat(refused.getMessage()).startsWith("test.ode");
        }
    }
}
