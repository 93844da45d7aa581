//! What each type of action is. No match here has a catch-all arm, so a new action must be decided for each.

use super::Action;
use crate::calc::{Text, text};
use crate::codes::Duration;

/// How an action takes part in the combinations and the rating.
#[derive(Clone, Copy, PartialEq)]
enum Nature {
    /// It is always there.
    Permanent,
    /// The traffic that the bridge is open to, and its braking.
    OrdinaryTraffic,
    /// A transport that is alone on the bridge.
    LoneTransport,
    /// A transport for which the other lanes stay open.
    TransportInTraffic,
    /// It comes and goes, whatever the traffic.
    Variable,
    /// It belongs to the accidental combination.
    Accidental,
}

impl Action {
    /// Every action.
    pub const ALL: [Self; 17] = [
        Self::Permanent,
        Self::Prestress,
        Self::Creep,
        Self::Shrinkage,
        Self::Settlement,
        Self::Traffic,
        Self::Crowd,
        Self::Braking,
        Self::Transport,
        Self::SpecialTransport,
        Self::MobileCrane,
        Self::Wind,
        Self::Temperature,
        Self::Snow,
        Self::Friction,
        Self::Variable,
        Self::Accidental,
    ];

    /// Its name in a project file.
    pub fn key(self) -> &'static str {
        match self {
            Self::Permanent => "permanent",
            Self::Prestress => "prestress",
            Self::Creep => "creep",
            Self::Shrinkage => "shrinkage",
            Self::Settlement => "settlement",
            Self::Traffic => "traffic",
            Self::Crowd => "crowd",
            Self::Braking => "braking",
            Self::Transport => "transport",
            Self::SpecialTransport => "special_transport",
            Self::MobileCrane => "mobile_crane",
            Self::Wind => "wind",
            Self::Temperature => "temperature",
            Self::Snow => "snow",
            Self::Friction => "friction",
            Self::Variable => "variable",
            Self::Accidental => "accidental",
        }
    }

    /// Its name in the report.
    pub fn text(self) -> Text {
        match self {
            Self::Permanent => text!("permanent", "permanent"),
            Self::Prestress => text!("prestress", "forspenning"),
            Self::Creep => text!("creep", "kryp"),
            Self::Shrinkage => text!("shrinkage", "svinn"),
            Self::Settlement => text!("settlement", "setning"),
            Self::Traffic => text!("traffic", "trafikk"),
            Self::Crowd => text!("crowd", "gangtrafikk"),
            Self::Braking => text!("braking", "bremselast"),
            Self::Transport => text!("one-off transport", "engangstransport"),
            Self::SpecialTransport => text!("special transport", "spesialtransport"),
            Self::MobileCrane => text!("mobile crane", "mobilkran"),
            Self::Wind => text!("wind", "vind"),
            Self::Temperature => text!("temperature", "temperatur"),
            Self::Snow => text!("snow", "snø"),
            Self::Friction => text!("bearing friction", "lagerfriksjon"),
            Self::Variable => text!("other variable", "annen variabel"),
            Self::Accidental => text!("accidental", "ulykke"),
        }
    }

    /// The action of a key.
    pub fn named(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|action| action.key() == key)
    }

    fn nature(self) -> Nature {
        match self {
            Self::Permanent | Self::Prestress | Self::Creep | Self::Shrinkage | Self::Settlement => Nature::Permanent,
            Self::Traffic | Self::Crowd | Self::Braking => Nature::OrdinaryTraffic,
            Self::Transport => Nature::LoneTransport,
            Self::SpecialTransport | Self::MobileCrane => Nature::TransportInTraffic,
            Self::Wind | Self::Temperature | Self::Snow | Self::Friction | Self::Variable => Nature::Variable,
            Self::Accidental => Nature::Accidental,
        }
    }

    /// How long it lasts, unless the project says otherwise.
    pub fn usual_duration(self) -> Duration {
        match self {
            Self::Permanent | Self::Prestress | Self::Creep | Self::Shrinkage | Self::Settlement => Duration::Permanent,
            Self::Variable | Self::Temperature | Self::Friction | Self::Snow => Duration::Medium,
            Self::Traffic | Self::Crowd | Self::Braking => Duration::Short,
            Self::Transport | Self::SpecialTransport | Self::MobileCrane => Duration::Short,
            Self::Wind | Self::Accidental => Duration::Instantaneous,
        }
    }

    /// Whether it is an imposed deformation, which a ductile structure may shed at the ultimate limit state.
    pub fn is_deformation(self) -> bool {
        match self {
            Self::Creep | Self::Shrinkage | Self::Settlement | Self::Temperature => true,
            Self::Permanent | Self::Prestress | Self::Traffic | Self::Crowd | Self::Braking => false,
            Self::Transport | Self::SpecialTransport | Self::MobileCrane => false,
            Self::Wind | Self::Snow | Self::Friction | Self::Variable | Self::Accidental => false,
        }
    }

    /// Whether it is always there.
    pub fn is_permanent(self) -> bool {
        self.nature() == Nature::Permanent
    }

    /// Whether a rating factor multiplies it.
    pub fn is_traffic(self) -> bool {
        self.nature() == Nature::OrdinaryTraffic || self.is_transport()
    }

    /// Whether it is tried in the place of the ordinary traffic, and gets a yes or a no.
    pub fn is_transport(self) -> bool {
        self.nature() == Nature::LoneTransport || self.has_traffic_beside()
    }

    /// Whether it is a transport for which the other lanes stay open.
    pub fn has_traffic_beside(self) -> bool {
        self.nature() == Nature::TransportInTraffic
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_list_holds_every_action_of_the_schema_under_its_key() {
        for action in Action::ALL {
            assert_eq!(serde_yaml::from_str::<Action>(action.key()).unwrap(), action);
        }
        let refusal = serde_yaml::from_str::<Action>("none").unwrap_err().to_string();
        let known = Vec::from_iter(refusal.split('`').skip(3).step_by(2));
        assert_eq!(known, Action::ALL.map(Action::key));
    }
}
