package org.refugia.plugin.bifurcation.cycle;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.continuation.Corrector;
import org.refugia.internal.numerics.continuation.CurvePoint;
import org.refugia.internal.numerics.continuation.Metric;
import org.refugia.internal.numerics.linear.Eigenvector;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation;
import org.refugia.plugin.bifurcation.family.Family;

/** A periodic orbit as a point of a curve, together with the equations whose curve that is. */
record Orbit(Collocation equations, CurvePoint point) {
    private static final int FIRST_INTERVALS = 16;

    /** The orbit of no size at a Hopf point, facing along the mode {@code Re(q exp(2πiτ))} in which it grows. */
    static Orbit at(Family family, Bifurcation hopf) {
        int n = family.states();
        double[] centre = hopf.point();
        Coordinates coordinates = new Coordinates(family, centre);
        Eigenvector q = Eigenvector.right(family.jacobian(centre), n, new Complex(0, hopf.frequency()));
        Mesh mesh = Mesh.uniform(FIRST_INTERVALS, n);
        double[] rest =
                mesh.sample((phase, i) -> coordinates.coordinate(i, centre[i]), Math.log(hopf.period()), centre[n]);
        double[] mode = mesh.sample(
                (phase, i) ->
                        (q.real()[i] * Math.cos(2 * Math.PI * phase) - q.imaginary()[i] * Math.sin(2 * Math.PI * phase))
                                / coordinates.stretch(i, centre[i]),
                0,
                0);
        return facing(new Collocation(coordinates, mesh, rest, mode), rest, mode);
    }

    /** A point that is taken as it is, because it is singular and cannot be corrected. */
    static Orbit facing(Collocation equations, double[] values, double[] direction) {
        return new Orbit(
                equations, new CurvePoint(values, Metric.at(equations, values).unit(direction), 0));
    }

    /** The orbit next to a guess, in the plane through it that is normal to {@code direction}. */
    static Optional<Orbit> near(Coordinates coordinates, Mesh mesh, double[] guess, double[] direction) {
        Collocation equations = new Collocation(coordinates, mesh, guess, guess);
        return Corrector.correct(equations, guess, direction).map(point -> new Orbit(equations, point));
    }

    Mesh mesh() {
        return equations.mesh();
    }

    double[] values() {
        return point.values();
    }

    double parameter() {
        return point.value(mesh().parameterIndex());
    }

    double logPeriod() {
        return point.value(mesh().periodIndex());
    }

    /** The root mean square of its departure from its mean, in the coordinates. */
    double amplitude() {
        return Math.sqrt(Math.max(0, mesh().covariance(values(), values())));
    }

    Orbit with(CurvePoint other) {
        return new Orbit(equations, other);
    }

    /** The same orbit as the reference of new equations: on a mesh that suits it, or failing that on this one. */
    Optional<Orbit> remeshed() {
        Mesh adapted = mesh().adaptedTo(values(), sizes(), equations.expansions(values()));
        Coordinates coordinates = equations.coordinates();
        return near(coordinates, adapted, adapted.take(mesh(), values()), adapted.take(mesh(), point.tangent()))
                .or(() -> near(coordinates, mesh(), values(), point.tangent()));
    }

    Floquet floquet() {
        return Floquet.of(equations, values());
    }

    Cycle cycle() {
        return Cycle.of(equations, values(), floquet());
    }

    /** Errors count against the swing of the whole orbit while that is small, and never against more than a state. */
    private double[] sizes() {
        int n = mesh().dimension();
        double[] sizes = new double[n];
        Arrays.fill(sizes, 1);
        for (int entry = 0; entry < mesh().periodIndex(); entry++) {
            if (!equations.coordinates().logarithmic(entry % n)) {
                sizes[entry % n] = Math.max(sizes[entry % n], Math.abs(point.value(entry)));
            }
        }
        double swing = Math.max(1e-6, Math.min(1, 3 * amplitude()));
        return Arrays.stream(sizes).map(size -> size * swing).toArray();
    }
}
