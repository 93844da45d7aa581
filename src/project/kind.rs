//! The kinds of value that keys take: the unit of a bare number, and the sizes that are plausible.

pub use super::measure::{KILOPOND, Kind, Measure, Sign};

macro_rules! kinds {
    ($($(#[$doc:meta])* $name:ident: $unit:literal, $sign:ident, $least:literal..$most:literal, $others:expr;)*) => {
        mod marker {
            $(#[derive(Debug, Clone, Copy)] pub struct $name;)*
        }
        $(
            $(#[$doc])*
            pub type $name = super::Value<marker::$name>;
            impl Kind for marker::$name {
                const MEASURE: Measure =
                    Measure { name: stringify!($name), unit: $unit, sign: Sign::$sign, range: ($least, $most), others: &$others };
            }
        )*
        pub const MEASURES: &[Measure] = &[$(marker::$name::MEASURE),*];
    };
}

kinds! {
    /// A place along a member or in the global axes.
    Position: "m", Any, 0.0..1e7, ["mm"];
    /// A length in the structure.
    Span: "m", Positive, 1e-3..3e3, ["mm"];
    /// A width or depth of a cross-section.
    Size: "m", Positive, 1e-4..60.0, ["mm"];
    /// A place in a cross-section, or an eccentricity.
    Offset: "m", Any, 0.0..60.0, ["mm"];
    /// The thickness of a steel plate.
    Plate: "m", Positive, 1e-4..0.5, ["mm"];
    /// The diameter of a bar, or another small size.
    Diameter: "m", Positive, 1e-4..0.25, ["mm"];
    /// A cover, a fillet or a loss of thickness.
    Margin: "m", NotNegative, 0.0..0.5, ["mm"];
    /// A prescribed displacement.
    Movement: "m", Any, 0.0..2.0, ["mm"];
    Area: "m2", Positive, 1e-9..1e3, ["mm2", "cm2"];
    Inertia: "m4", Positive, 1e-18..1e5, ["mm4", "cm4"];
    Force: "kN", Any, 0.0..1e9, ["N"];
    /// An axle load or a weight.
    Weight: "kN", NotNegative, 0.0..2e4, ["N"];
    Moment: "kNm", Any, 0.0..1e10, ["Nmm"];
    LineLoad: "kN/m", Any, 0.0..1e7, ["N/m"];
    /// A line load that acts downward.
    LaneLoad: "kN/m", NotNegative, 0.0..2e3, ["N/m"];
    /// A distributed torque.
    LineMoment: "kNm/m", Any, 0.0..1e7, ["Nm/m"];
    AreaLoad: "kN/m2", Any, 0.0..1e6, ["N/m2"];
    UnitWeight: "kN/m3", NotNegative, 0.0..250.0, ["N/m3"];
    /// A modulus of elasticity.
    Modulus: "MPa", Positive, 0.1..1e7, ["kN/m2", "Pa"];
    Strength: "MPa", Positive, 0.01..5e3, ["kN/m2", "Pa"];
    /// The compressive strength of a concrete.
    Grade: "MPa", Positive, 5.0..150.0, ["kN/m2", "Pa", "GPa"];
    Spring: "kN/m", NotNegative, 0.0..1e20, [];
    RotationSpring: "kNm/rad", NotNegative, 0.0..1e20, [];
    Temperature: "K", Any, 0.0..1e3, [];
    Gradient: "K/m", Any, 0.0..1e4, [];
    Expansion: "1/K", NotNegative, 0.0..1e-3, [];
    Angle: "deg", Any, 0.0..720.0, [];
    Time: "days", NotNegative, 0.0..4e5, [];
    Speed: "m/s", Positive, 0.1..150.0, [];
    Frequency: "Hz", Positive, 0.01..1e3, [];
    /// An angle or a loss per length.
    Curvature: "1/m", NotNegative, 0.0..0.1, [];
    Humidity: "%", Positive, 20.0..100.0, [];
    /// A plain number of either sign.
    Ratio: "", Any, 0.0..1e6, [];
    /// A plain number that is not negative.
    Factor: "", NotNegative, 0.0..1e6, [];
    /// A plain number above zero.
    Multiplier: "", Positive, 1e-9..1e6, [];
    /// A share between 0 and 1.
    Fraction: "", NotNegative, 0.0..1.0, ["%"];
    Strain: "", Any, 0.0..0.2, ["permille"];
}
