//! What the coverage knows of each topic.

use crate::calc::{Text, text};
use crate::checks::subject::Part;
use crate::project::schema::coverage::Topic;
use serde::Deserialize;
use serde::de::value::{Error, StrDeserializer};

impl Topic {
    pub const ALL: [Self; 21] = [
        Self::Bending,
        Self::Axial,
        Self::Shear,
        Self::Torsion,
        Self::Stability,
        Self::WebBearing,
        Self::Anchorage,
        Self::CrossGrain,
        Self::TimberBearing,
        Self::Punching,
        Self::Detailing,
        Self::Bearing,
        Self::Uplift,
        Self::Service,
        Self::Vibration,
        Self::Construction,
        Self::Accidents,
        Self::Fatigue,
        Self::Connections,
        Self::Foundations,
        Self::Other,
    ];

    /// The one with a key such as `web_bearing`.
    pub fn named(key: &str) -> Option<Self> {
        Self::deserialize(StrDeserializer::<Error>::new(key)).ok()
    }

    /// What the report calls it within a sentence.
    pub fn words(self) -> Text {
        match self {
            Self::Bending => text!("bending", "moment"),
            Self::Axial => text!("axial force", "aksialkraft"),
            Self::Shear => text!("shear", "skjær"),
            Self::Torsion => text!("torsion", "torsjon"),
            Self::Stability => text!("stability", "stabilitet"),
            Self::WebBearing => text!("web bearing", "stegtrykk"),
            Self::Anchorage => text!("anchorage and chords", "forankring og gurter"),
            Self::CrossGrain => text!("tension across the grain", "tverrstrekk"),
            Self::TimberBearing => text!("pressure across the grain", "tverrtrykk"),
            Self::Punching => text!("punching", "gjennomlokking"),
            Self::Detailing => text!("detailing", "detaljering"),
            Self::Bearing => text!("bearing", "lager"),
            Self::Uplift => text!("uplift", "oppløft"),
            Self::Service => text!("service", "bruksgrense"),
            Self::Vibration => text!("vibration", "svingninger"),
            Self::Construction => text!("construction stages", "byggefaser"),
            Self::Accidents => text!("accidents", "ulykker"),
            Self::Fatigue => text!("fatigue", "utmatting"),
            Self::Connections => text!("connections", "forbindelser"),
            Self::Foundations => text!("foundations", "fundamenter"),
            Self::Other => text!("other", "annet"),
        }
    }

    /// Those that are listed as out of scope for a part that has no check of them.
    pub(super) fn out_of_scope_for(part: &Part) -> &'static [Self] {
        match part {
            Part::Member(_) | Part::Slab(_) => &[Self::Service, Self::Fatigue],
            Part::Support(_) => &[Self::Bearing, Self::Foundations],
        }
    }

    /// Whether it is out of scope until the project asks for it.
    pub fn is_optional(self) -> bool {
        match self {
            Self::Bearing
            | Self::Service
            | Self::Vibration
            | Self::Construction
            | Self::Accidents
            | Self::Fatigue
            | Self::Connections
            | Self::Foundations
            | Self::Other => true,
            Self::Bending
            | Self::Axial
            | Self::Shear
            | Self::Torsion
            | Self::Stability
            | Self::WebBearing
            | Self::Anchorage
            | Self::CrossGrain
            | Self::TimberBearing
            | Self::Punching
            | Self::Detailing
            | Self::Uplift => false,
        }
    }

    /// Whether it holds a resistance against the forces in a member or a slab.
    pub fn is_of_forces(self) -> bool {
        use Topic::{Axial, Bending, Punching, Shear, Stability, Torsion, WebBearing};
        [Bending, Axial, Shear, Torsion, Stability, WebBearing, Punching].contains(&self)
    }

    /// Whether loads of service can verify it.
    pub(super) fn takes_service_loads(self) -> bool {
        match self {
            Self::Detailing | Self::Service | Self::Vibration | Self::Construction | Self::Fatigue | Self::Other => {
                true
            }
            Self::Bending
            | Self::Axial
            | Self::Shear
            | Self::Torsion
            | Self::Stability
            | Self::WebBearing
            | Self::Anchorage
            | Self::CrossGrain
            | Self::TimberBearing
            | Self::Punching
            | Self::Bearing
            | Self::Uplift
            | Self::Accidents
            | Self::Connections
            | Self::Foundations => false,
        }
    }

    /// Whether a check of it could set the use class or stop a transport.
    pub fn depends_on_traffic(self) -> bool {
        match self {
            Self::Bending
            | Self::Axial
            | Self::Shear
            | Self::Torsion
            | Self::Stability
            | Self::WebBearing
            | Self::Anchorage
            | Self::CrossGrain
            | Self::TimberBearing
            | Self::Punching
            | Self::Detailing
            | Self::Bearing
            | Self::Uplift
            | Self::Service
            | Self::Fatigue
            | Self::Connections
            | Self::Foundations
            | Self::Other => true,
            Self::Vibration | Self::Construction | Self::Accidents => false,
        }
    }
}
