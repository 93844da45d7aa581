//! The calculation `creep_shrinkage`.

use crate::codes::en1992_1_1_2004::creep::{Cement, Model};
use crate::project::kind::{Grade, Humidity, Size, Temperature, Time};

super::blocks! {
    pub struct Calculation {
        /// `EN1992` when left out.
        pub model: Option<Model>,
        /// The characteristic cylinder strength.
        pub fck: Grade,
        /// The mean cylinder strength; `fck` + 8 MPa when left out.
        pub fcm: Option<Grade>,
        /// The class of the cement; `N` when left out.
        pub cement: Option<Cement>,
        /// The relative humidity of the air, in %.
        pub humidity: Humidity,
        /// Twice the area over the perimeter that dries.
        pub notional_size: Size,
        /// The concrete's age at loading.
        pub loaded_at: Time,
        /// Its age when drying starts; `loaded_at` when left out.
        pub drying_from: Option<Time>,
        /// The age for which the results are wanted.
        pub age: Time,
        /// The steady temperature until loading, which changes the maturity.
        pub temperature: Option<Temperature>,
    }
}
