package org.oblate.geocenter.ranges;

import org.orekit.models.earth.troposphere.MendesPavlisModel;
import org.orekit.models.earth.troposphere.TroposphericModelUtils;
import org.orekit.models.earth.weather.ConstantPressureTemperatureHumidityProvider;
import org.orekit.models.earth.weather.PressureTemperatureHumidity;
import org.orekit.models.earth.weather.water.CIPM2007;

/**
 * The air at a station.
 *
 * @param pressure in hPa
 * @param temperature in K
 * @param humidity relative, in percent
 */
public record Weather(double pressure, double temperature, double humidity) {

    boolean isPossible() {
        // Saturated sensors read a little over 100 %.
        return pressure > 500
                && pressure < 1100
                && temperature > 200
                && temperature < 335
                && humidity >= 0
                && humidity <= 110;
    }

    Weather towards(Weather other, double part) {
        return new Weather(
                pressure + part * (other.pressure - pressure),
                temperature + part * (other.temperature - temperature),
                humidity + part * (other.humidity - humidity));
    }

    /** The delay of Mendes and Pavlis for light of a wavelength in nm. */
    public MendesPavlisModel troposphere(double wavelength) {
        double vapour = new CIPM2007().waterVaporPressure(100 * pressure, temperature, Math.min(1, humidity / 100));
        // Orekit gives these values for any height, so the altitude and the radio-wave terms are not used.
        return new MendesPavlisModel(
                new ConstantPressureTemperatureHumidityProvider(new PressureTemperatureHumidity(
                        0, 100 * pressure, temperature, vapour, Double.NaN, Double.NaN)),
                wavelength,
                TroposphericModelUtils.NANO_M);
    }
}
