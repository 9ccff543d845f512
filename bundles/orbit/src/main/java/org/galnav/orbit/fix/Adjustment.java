package org.galnav.orbit.fix;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The weighted least-squares position and clock offset of some ranges.
 *
 * @param clockMetres the receiver's clock offset times the speed of light
 * @param chiSquare the sum of the squared residuals, each in units of its standard deviation
 */
record Adjustment(List<Measurement> ranges, Vector3D position, double clockMetres, double chiSquare) {
    static final int UNKNOWNS = 4;

    private static final int MAX_ITERATIONS = 20;
    private static final double SETTLED_METRES = 1e-3;
    private static final double SINGULAR = 1e-10;
    private static final double FALSE_ALARM_RATE = 1e-3;

    /** Gauss-Newton from a first guess; empty if it does not settle. */
    static Optional<Adjustment> of(List<Measurement> ranges, Vector3D guess) {
        Vector3D position = guess;
        double clock = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            RealVector residuals = MatrixUtils.createRealVector(ranges.size());
            for (int row = 0; row < ranges.size(); row++) {
                Measurement range = ranges.get(row);
                residuals.setEntry(
                        row, (range.metres() - range.lineOfSight(position).getNorm() - clock) / range.sigma());
            }
            DecompositionSolver solver = geometry(ranges, position, Measurement::sigma);
            if (!solver.isNonSingular()) {
                break;
            }
            RealVector step = solver.solve(residuals);
            position = position.add(new Vector3D(step.getEntry(0), step.getEntry(1), step.getEntry(2)));
            clock += step.getEntry(3);
            if (step.getNorm() < SETTLED_METRES) {
                return Optional.of(new Adjustment(ranges, position, clock, residuals.dotProduct(residuals)));
            }
        }
        return Optional.empty();
    }

    /** Whether the residuals are as small as the ranges' accuracy lets one expect. Four ranges always fit. */
    boolean fits() {
        int freedom = ranges.size() - UNKNOWNS;
        return freedom == 0
                || new ChiSquaredDistribution(freedom).cumulativeProbability(chiSquare) < 1 - FALSE_ALARM_RATE;
    }

    double pdop() {
        RealMatrix inverse = geometry(ranges, position, range -> 1).getInverse();
        return inverse.getSubMatrix(0, 2, 0, ranges.size() - 1).getFrobeniusNorm();
    }

    private static DecompositionSolver geometry(
            List<Measurement> ranges, Vector3D position, ToDoubleFunction<Measurement> sigma) {
        double[][] rows = new double[ranges.size()][];
        for (int row = 0; row < rows.length; row++) {
            Vector3D line = ranges.get(row).lineOfSight(position);
            double weight = 1 / sigma.applyAsDouble(ranges.get(row));
            double scale = -weight / line.getNorm();
            rows[row] = new double[] {scale * line.getX(), scale * line.getY(), scale * line.getZ(), weight};
        }
        return new QRDecomposition(MatrixUtils.createRealMatrix(rows), SINGULAR).getSolver();
    }
}
