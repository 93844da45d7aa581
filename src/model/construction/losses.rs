//! What a tendon loses to friction, and to relaxation.

use crate::analysis::stages;
use crate::calc::{Keyed, Sheet, bits, given};
use crate::codes::en1992_1_1_2004::creep::{self, RelaxationClass};
use crate::codes::en1992_1_1_2004::friction;
use crate::model::catalogue::material::Prestressing;
use crate::project::OptionalValue;
use crate::project::schema::stage::Strands;

/// Relaxation is less than at constant length, as the concrete shortens too (EN 1992-1-1, (5.46)).
const RELAXATION_SHARE: f64 = 0.8;

/// What the stress along a tendon follows from, beside its path.
pub struct Friction {
    /// The stress at the jack.
    jacking: f64,
    coefficient: f64,
    /// The loss per length, unless an unintended angle per length is given in its place.
    wobble: f64,
    unintended_angle: Option<f64>,
}
bits!(struct Friction { jacking, coefficient, wobble, unintended_angle });

/// How a tendon's steel relaxes.
pub struct Relaxation {
    /// Nothing for a steel that does not relax.
    class: Option<RelaxationClass>,
    rho_1000: Option<f64>,
    fpk: f64,
}
bits!(struct Relaxation { class, rho_1000, fpk });
bits!(hashed RelaxationClass);

impl Friction {
    pub fn of(block: &Strands) -> Self {
        Self {
            jacking: block.jacking.value,
            coefficient: block.friction.or_else_use(0.0),
            wobble: block.wobble.or_else_use(0.0),
            unintended_angle: block.unintended_angle.get(),
        }
    }

    /// The stress at a length from the jack, after the tendon has turned through an angle.
    pub fn stress(&self, sheet: &mut Sheet, length: f64, angle: f64) -> f64 {
        given!(sheet, "sigma_p_max" = self.jacking, "MPa", "stress at the jack", "spenning ved jekken");
        given!(sheet, "mu" = self.coefficient, "", "coefficient of friction", "friksjonskoeffisient");
        given!(sheet, "x" = length, "m", "distance from the jack", "avstand fra jekken");
        given!(sheet, "theta" = angle, "rad", "sum of the changes of angle", "sum av vinkelendringer");
        if let Some(k) = self.unintended_angle {
            given!(sheet, "k" = k, "1/m", "unintended angle per length", "utilsiktet vinkelendring per lengde");
            friction::with_unintended_angle(sheet)
        } else {
            given!(sheet, "K" = self.wobble, "1/m", "loss from wobble per length", "tap fra slingring per lengde");
            friction::with_wobble(sheet)
        }
    }

    /// The stress along a path of distances and summed angles, jacked from its start and from its end.
    pub fn along(&self, turns: &[[f64; 2]]) -> [Vec<[f64; 2]>; 2] {
        remembered(Keyed::by_bits((self, turns)))
    }
}

/// Every scenario asks for it again.
#[comemo::memoize]
fn remembered(input: Keyed<(&Friction, &[[f64; 2]])>) -> [Vec<[f64; 2]>; 2] {
    let (friction, turns) = input.value;
    [turns[0], turns[turns.len() - 1]].map(|[place, angle]| {
        let stress = |x: f64, turn: f64| friction.stress(&mut Sheet::silent(), (x - place).abs(), (turn - angle).abs());
        turns.iter().map(|&[x, turn]| [x, stress(x, turn)]).collect()
    })
}

impl Relaxation {
    pub fn of(steel: &Prestressing) -> Self {
        Self { class: steel.relaxation.and_then(RelaxationClass::new), rho_1000: steel.rho_1000, fpk: steel.fpk }
    }
}

impl stages::Relaxation for Relaxation {
    fn share(&self, stress: f64, time: f64) -> f64 {
        match self.class {
            Some(class) if time > 0.0 => {
                RELAXATION_SHARE * creep::relaxation(class, self.rho_1000, stress / self.fpk, time)
            }
            _ => 0.0,
        }
    }
}
