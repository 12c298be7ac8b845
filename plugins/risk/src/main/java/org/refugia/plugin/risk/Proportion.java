package org.refugia.plugin.risk;

/** An estimated probability with its 95% interval. */
record Proportion(double estimate, double low, double high) {
    static final Proportion UNKNOWN = new Proportion(Double.NaN, Double.NaN, Double.NaN);

    private static final double Z = 1.959963984540054;

    /**
     * Estimates from the runs that ended. The interval allows for each of the others having gone either way.
     *
     * @param undecided the runs that failed
     */
    static Proportion of(long hits, long misses, long undecided) {
        double all = (double) (hits + misses + undecided);
        return new Proportion(
                (double) hits / (double) (hits + misses),
                lowerLimit((double) hits, all),
                1 - lowerLimit((double) misses, all));
    }

    /** Wilson's score interval (1927, J. Am. Stat. Assoc. 22), which stays honest when few runs or none are hits. */
    private static double lowerLimit(double hits, double runs) {
        double spread = Z * Math.sqrt(hits * (runs - hits) / runs + Z * Z / 4);
        return hits == 0 ? 0 : (hits + Z * Z / 2 - spread) / (runs + Z * Z);
    }
}
