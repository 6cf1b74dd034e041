package org.oblate.core.harmonics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oblate.core.numerics.Rows;
import org.oblate.core.transform.Lattice;
import org.oblate.core.transform.OrderSums;

class GravityFieldTest {
    private static GravityField random(int degree, long seed) {
        return new GravityField(
                Conventions.STANDARD,
                new SplittableRandom(seed)
                        .doubles(Coefficient.countTo(degree), -1e-6, 1e-6)
                        .toArray());
    }

    /** The slow twin: a spherical sum over Legendre functions. */
    private static double potential(GravityField field, double[] xyz) {
        double r = Math.sqrt(Rows.dot(xyz, xyz));
        double longitude = Math.atan2(xyz[1], xyz[0]);
        Legendre p = new Legendre(field.maxDegree());
        p.evaluate(Math.atan2(Math.hypot(xyz[0], xyz[1]), xyz[2]));
        double sum = 0;
        for (int i = 0; i < Coefficient.countTo(field.maxDegree()); i++) {
            Coefficient c = Coefficient.at(i);
            double angle = c.order() * longitude;
            sum += field.value(c)
                    * Math.pow(field.conventions().radius() / r, c.degree())
                    * p.value(c.degree(), c.order())
                    * (c.sine() ? Math.sin(angle) : Math.cos(angle));
        }
        return field.conventions().gm() / r * sum;
    }

    @ParameterizedTest
    @CsvSource({"4e6,-3e6,4.6e6", "0,0,6.8e6", "0,0,-7e6", "6.8e6,0,0"})
    void accelerationAndPartialsAreTheGradientOfThePotential(double x, double y, double z) {
        GravityField field = random(25, 1);
        HarmonicAttraction attraction = new HarmonicAttraction(field.conventions(), 25);
        attraction.moveTo(x, y, z);
        double[] acceleration = new double[3];
        attraction.acceleration(field.values(), acceleration);
        double[][] partials = new double[3][Coefficient.countTo(25)];
        attraction.partials(0, partials[0], partials[1], partials[2]);
        for (int axis = 0; axis < 3; axis++) {
            double[] ahead = {x, y, z};
            double[] behind = {x, y, z};
            ahead[axis] += 5;
            behind[axis] -= 5;
            double expected = (potential(field, ahead) - potential(field, behind)) / 10;
            assertThat(acceleration[axis]).isCloseTo(expected, within(1e-11));
            assertThat(Rows.dot(partials[axis], field.values())).isCloseTo(expected, within(1e-11));
        }
    }

    @Test
    void anotherGmAndRadiusKeepThePotential() {
        GravityField field = random(12, 2);
        double[] point = {1e6, 5e6, -4.5e6};
        assertThat(potential(field.convertedTo(new Conventions(3.99e14, 6.4e6, TideSystem.ZERO_TIDE)), point))
                .isCloseTo(potential(field, point), withinPercentage(1e-10));
    }

    @Test
    void tideFreeC20IsLargerByThePublishedOffset() {
        GravityField field = random(2, 3);
        GravityField free = field.convertedTo(Conventions.STANDARD.withTideSystem(TideSystem.TIDE_FREE));
        assertThat(free.value(Coefficient.C20) - field.value(Coefficient.C20)).isCloseTo(4.2007e-9, within(1e-13));
        assertThat(free.minus(field).geoidRms(0, 2)).isCloseTo(0, within(1e-12));
        assertThatThrownBy(() -> field.convertedTo(Conventions.STANDARD.withTideSystem(TideSystem.UNKNOWN)))
                .hasMessageContaining("tide system is not stated");
    }

    @Test
    void gridRunsFromNorthWestAndAgreesWithThePotential() {
        GravityField field = random(6, 4);
        double r = field.conventions().radius();
        double latitude = Math.toRadians(-90 + 2.5 * 20);
        double longitude = Math.toRadians(-180 + 5.5 * 20);
        double[] point = {
            r * Math.cos(latitude) * Math.cos(longitude),
            r * Math.cos(latitude) * Math.sin(longitude),
            r * Math.sin(latitude)
        };
        assertThat(
                        OrderSums.onLattice(
                                field.values(),
                                DoubleStream.generate(() -> r).limit(7).toArray(),
                                Lattice.ofCells(9))[6 * 18 + 5])
                .isCloseTo(potential(field, point) * r * r / field.conventions().gm(), within(1e-10));
    }

    @Property(seed = "3")
    void indicesAndCoefficientsAreInverse(@ForAll @IntRange(max = 100_000_000) int index) {
        assertThat(Coefficient.at(index).index()).isEqualTo(index);
    }
}
