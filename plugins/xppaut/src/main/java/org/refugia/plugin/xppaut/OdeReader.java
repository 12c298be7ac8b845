package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refugia.fault.Fault;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;
import org.refugia.internal.support.spi.ModelFormat;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.model.State;
import org.refugia.model.Timing;
import org.refugia.plugin.xppaut.Declarations.Declaration;
import org.refugia.plugin.xppaut.Declarations.Kind;

/** Makes a definition of an {@code .ode} file: first it collects the names, and then it reads the formulas. */
final class OdeReader {
    private static final int MOST_FAULTS = 30;
    private static final Pattern SET = Pattern.compile("([^ {]++) *+\\{([^{}]*+)}");

    private final ModelDefinition.Builder model;
    private final Statements statements = new Statements();
    private final Declarations names = statements.names;
    private final Translator translator;
    private final Set<Fault> faults = new LinkedHashSet<>();

    /** The parameters that a global changes. They become states that stand still between events. */
    private final Set<String> jumping = new HashSet<>();

    private final Set<String> shown = new HashSet<>();
    private int events;

    private OdeReader(String file, Algebra algebra) {
        model = ModelDefinition.builder(ModelFormat.defaultId(file)).place("", new Place(file, 0));
        translator = new Translator(algebra, names);
    }

    static ModelDefinition read(String file, String text, Algebra algebra) {
        OdeReader reader = new OdeReader(file, algebra);
        Lines lines = Lines.of(file, text);
        reader.each(ArrayNotation.expand(lines.statements(), reader.translator), reader.statements::add);
        // A refused statement leaves names undeclared, and would be blamed again at each use of them.
        reader.throwFaults();
        reader.define();
        reader.throwFaults();
        return reader.model.title(lines.title()).build();
    }

    private void define() {
        Numerics numerics = new Numerics(statements.options, statements.hasMap);
        Timing timing = numerics.timing();
        model.timing(timing);
        if (numerics.discrete()) {
            model.discrete();
        }
        each(statements.globals, line -> event(line, timing.start(), numerics.discrete()));
        Map<String, Double> initials = new HashMap<>();
        each(statements.initials, setting -> initials.put(state(setting), setting.number()));
        each(
                names.all(Kind.STATE),
                state -> state(state, initials.getOrDefault(state.name(), 0.0), text(state.body())));
        each(names.constants(), this::constant);
        each(names.all(Kind.DERIVED), derived -> quantity(derived.name(), derived.body(), text(derived.body())));
        each(names.all(Kind.FIXED), this::fixed);
        each(statements.auxiliaries, this::auxiliary);
        each(statements.sets, this::preset);
    }

    private void event(Line line, double start, boolean discrete) {
        if (discrete) {
            throw line.unsupported("a global in a map is");
        }
        Event event = Globals.read(line, translator, start);
        jumping.addAll(event.set().keySet());
        model.event(event).place("events." + events++, line.place());
    }

    private String state(Setting initial) {
        return names.find(initial.name())
                .filter(found -> found.kind() == Kind.STATE)
                .orElseThrow(() -> initial.value()
                        .error(Suggestions.message(
                                "state",
                                initial.name(),
                                names.all(Kind.STATE).stream()
                                        .map(Declaration::name)
                                        .toList())))
                .name();
    }

    private void state(Declaration state, double initial, String equation) {
        model.state(State.of(state.name(), initial, equation).withMin(Double.NEGATIVE_INFINITY))
                .place("states." + state.name(), state.body().place());
    }

    private void constant(Declaration constant) {
        double value = new Setting(constant.name(), constant.body()).number();
        if (jumping.contains(constant.name())) {
            state(constant, value, "0");
        } else {
            model.parameter(constant.name(), value)
                    .place("parameters." + constant.name(), constant.body().place());
        }
    }

    private void fixed(Declaration fixed) {
        Expression formula = translator.formula(fixed.body());
        for (Expression variable : formula.variables()) {
            if (names.find(variable.name())
                    .filter(used -> used.kind() == Kind.FIXED && names.position(used) >= names.position(fixed))
                    .isPresent()) {
                throw fixed.body()
                        .error(
                                fixed.name() + " uses " + variable.name()
                                        + " before it is defined, where XPPAUT would take its value from an earlier step; define it first");
            }
        }
        quantity(fixed.name(), fixed.body(), translator.text(formula, fixed.body()));
    }

    /** To XPPAUT an auxiliary's name is only a heading: it may hold any character, or be another name over again. */
    private void auxiliary(Setting auxiliary) {
        String formula = text(auxiliary.value());
        String name = auxiliary
                .name()
                .replaceAll("[^\\p{L}\\p{Nd}_]", "_")
                .replaceFirst("^(?=\\p{Nd}|(and|or|not|t|pi)$)", "_");
        if (!(name.equals(formula) && shown.contains(name))) {
            while (shown.contains(name)
                    || names.find(name)
                            .map(Declaration::name)
                            .filter(name::equals)
                            .isPresent()) {
                name += "_aux";
            }
            quantity(name, auxiliary.value(), formula);
        }
    }

    private void quantity(String name, Line origin, String formula) {
        shown.add(name);
        model.quantity(name, formula).place("quantities." + name, origin.place());
    }

    /** A set may also hold options, which a preset cannot. */
    private void preset(Line line) {
        Matcher parts = SET.matcher(line.text());
        if (!parts.matches()) {
            throw line.error("write a set as: set name {a=1, x=2}");
        }
        Map<String, Double> parameters = new HashMap<>();
        Map<String, Double> initials = new HashMap<>();
        List<String> leftOut = new ArrayList<>();
        for (Setting setting : Setting.list(line.with(parts.group(2)))) {
            Declaration target = names.find(setting.name())
                    .filter(found -> found.kind() == Kind.STATE || found.kind().isConstant())
                    .orElse(null);
            if (target == null) {
                leftOut.add(setting.name() + "=" + setting.value().text());
            } else {
                (target.kind() == Kind.STATE || jumping.contains(target.name()) ? initials : parameters)
                        .put(target.name(), setting.number());
            }
        }
        String about = leftOut.isEmpty() ? "" : "without the XPPAUT options " + String.join(", ", leftOut);
        model.preset(new Preset(parts.group(1), about, parameters, initials))
                .place("presets." + parts.group(1), line.place());
    }

    private String text(Line formula) {
        return translator.text(translator.formula(formula), formula);
    }

    /** Goes on after a fault, so that a user sees many at once. */
    private <T> void each(List<T> parts, Consumer<T> read) {
        for (T part : parts) {
            try {
                read.accept(part);
            } catch (InputException e) {
                faults.addAll(e.faults());
                if (faults.size() >= MOST_FAULTS || translator.isExhausted()) {
                    throwFaults();
                }
            }
        }
    }

    private void throwFaults() {
        if (!faults.isEmpty()) {
            throw new InputException(List.copyOf(faults));
        }
    }
}
