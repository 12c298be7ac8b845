package org.refugia.paper.karchakraborty2009;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.refugia.Request;
import org.refugia.chart.Point;
import org.refugia.result.Table;
import org.refugia.study.Lab;

/** The equilibria of section 3 against effort, reserve size and mobility, which its figures and claims share. */
final class Sweeps {
    static final String EFFORTS = "E=0:250:101";

    private static final String SIZES = "alpha=0.01:0.99:50";

    final Lab lab;
    final Supplier<Table> byEffort;
    final Supplier<Table> byEffortNoPredator;
    final Supplier<Table> bySize;
    final Supplier<Table> bySizeNoPredator;
    final Supplier<Table> byMobility;

    /** One row: the fishery with predators and without a reserve. */
    final Supplier<Table> openAccess;

    Sweeps(Lab lab) {
        this.lab = lab;
        byEffort = lab.once(() -> sweep(request("sweep", ReserveModel.ID), EFFORTS));
        byEffortNoPredator = lab.once(() -> sweep(request("sweep", NoPredatorModel.ID), EFFORTS));
        bySize = lab.once(() -> sweep(request("sweep", ReserveModel.ID), SIZES));
        bySizeNoPredator = lab.once(() -> sweep(request("sweep", NoPredatorModel.ID), SIZES));
        byMobility = lab.once(() -> sweep(request("sweep", ReserveModel.ID), "sigma=0.005:1:200"));
        openAccess = lab.once(() -> sweep(request("sweep", NoReserveModel.ID), "E=95"));
    }

    static Request request(String analyzer, String model) {
        return Request.of(analyzer, model).preset("section-3");
    }

    /** The fishery without predators, with a reserve of this share or none. */
    static Request withoutPredators(String analyzer, double share) {
        return share == 0
                ? request(analyzer, PreyAloneModel.ID)
                : request(analyzer, NoPredatorModel.ID).set("alpha", share);
    }

    Table sweep(Request request, String variation) {
        return lab.run(request.option("vary", variation)).table("sweep");
    }

    /** The open-access value, at each mobility. */
    List<Point> openLevel(String column) {
        double level = openAccess.get().numbers(column)[0];
        return Arrays.stream(byMobility.get().numbers("sigma"))
                .mapToObj(sigma -> Point.of(sigma, level))
                .toList();
    }

    /** Catch and predation together. */
    static List<Point> removals(Table sweep, String across) {
        return Point.zip(sweep.numbers(across), sweep.numbers("catch"), sweep.numbers("predation")).stream()
                .map(row -> Point.of(row.x(), row.y() + row.z()))
                .toList();
    }
}
