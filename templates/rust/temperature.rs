#[allow(dead_code)]
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Scale {
    #[default]
    C,
    F,
    K,
}

impl Scale {
    fn letter(self) -> char {
        ['C', 'F', 'K'][self as usize]
    }
}

#[allow(dead_code)]
#[derive(Clone, Copy, Default)]
pub struct Temperature {
    pub degrees: f64,
    scale: Scale,
}

pub const fn celsius(degrees: f64) -> Temperature {
    Temperature { degrees, scale: Scale::C }
}

pub const fn fahrenheit(degrees: f64) -> Temperature {
    Temperature { degrees, scale: Scale::F }
}

pub const fn kelvin(degrees: f64) -> Temperature {
    Temperature { degrees, scale: Scale::K }
}

impl Temperature {
    /// The source language puts absolute zero at -273.
    fn degrees_in(self, scale: Scale) -> f64 {
        let in_celsius = match self.scale {
            same if same == scale => return self.degrees,
            Scale::C => self.degrees,
            Scale::F => (self.degrees - 32.0) * 5.0 / 9.0,
            Scale::K => self.degrees - 273.0,
        };
        match scale {
            Scale::C => in_celsius,
            Scale::F => in_celsius * 9.0 / 5.0 + 32.0,
            Scale::K => in_celsius + 273.0,
        }
    }

    #[track_caller]
    fn must_be(self, scale: Scale) -> Temperature {
        if self.scale != scale {
            fault(format!(
                "expected a temperature in {}, but this one is in {}",
                scale.letter(),
                self.scale.letter()
            ));
        }
        self
    }
}

impl PartialEq for Temperature {
    fn eq(&self, other: &Temperature) -> bool {
        self.degrees == other.degrees_in(self.scale)
    }
}

// needs: PartialEq for Temperature
impl PartialOrd for Temperature {
    fn partial_cmp(&self, other: &Temperature) -> Option<std::cmp::Ordering> {
        self.degrees.partial_cmp(&other.degrees_in(self.scale))
    }
}

impl std::ops::Neg for Temperature {
    type Output = Temperature;

    fn neg(self) -> Temperature {
        Temperature { degrees: -self.degrees, ..self }
    }
}

#[track_caller]
pub fn convert_scale(a: Temperature, from: Scale, to: Scale) -> Temperature {
    Temperature { degrees: a.must_be(from).degrees_in(to), scale: to }
}

#[track_caller]
pub fn temperature_sum(a: Temperature, b: Temperature, from: Scale, to: Scale) -> Temperature {
    Temperature { degrees: a.must_be(from).degrees_in(to) + b.must_be(to).degrees, scale: to }
}

#[track_caller]
pub fn temperature_difference(
    a: Temperature,
    b: Temperature,
    from: Scale,
    to: Scale,
) -> Temperature {
    Temperature { degrees: a.must_be(from).degrees_in(to) - b.must_be(to).degrees, scale: to }
}

#[track_caller]
pub fn temperature_distance(
    a: Temperature,
    b: Temperature,
    from: Scale,
    to: Scale,
) -> Temperature {
    Temperature { degrees: temperature_difference(a, b, from, to).degrees.abs(), scale: to }
}

#[track_caller]
pub fn same_temperature(a: Temperature, b: Temperature, from: Scale, to: Scale) -> bool {
    temperature_distance(a, b, from, to).degrees < 1e-9
}

#[track_caller]
pub fn mean_temperature(all: &[Temperature], scale: Scale) -> Temperature {
    let mut sum = 0.0;
    for each in all {
        sum += each.must_be(scale).degrees;
    }
    Temperature { degrees: sum / all.len() as f64, scale }
}

/// The temperature at `fraction` of the way from `a` to `b`.
#[track_caller]
pub fn interpolate(a: Temperature, b: Temperature, fraction: f64) -> Temperature {
    let distance = b.must_be(a.scale).degrees - a.degrees;
    if !(0.0..=1.0).contains(&fraction) {
        fault(format!("the fraction {fraction} is not between 0 and 1"));
    }
    Temperature { degrees: a.degrees + distance * fraction, ..a }
}

#[track_caller]
pub fn interpolate_in(
    a: Temperature,
    b: Temperature,
    fraction: f64,
    scale: Scale,
) -> Temperature {
    interpolate(a.must_be(scale), b, fraction)
}

/// The apparent temperature, to one decimal, for a humidity in % and a wind in m/s.
#[track_caller]
pub fn feels_like(air: Temperature, humidity: f64, wind: f64, scale: Scale) -> Temperature {
    let t = air.must_be(scale).degrees_in(Scale::C);
    let vapour = humidity / 100.0 * 6.105 * (17.27 * t / (237.7 + t)).exp();
    let felt = celsius(t + 0.33 * vapour - 0.7 * wind - 4.0).degrees_in(scale);
    Temperature { degrees: (felt * 10.0).round() / 10.0, scale }
}
