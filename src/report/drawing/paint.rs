//! The colours of the drawings' pens and fills.

use crate::exhibit::{Fill, Finish, Grade, Pen};

/// Red, green and blue, a byte each.
#[derive(Clone, Copy, PartialEq)]
pub struct Colour(pub u32);

pub const BLACK: Colour = Colour(0x222222);
pub const WHITE: Colour = Colour(0xffffff);
/// For loads, and whatever else a drawing is about.
pub const ACCENT: Colour = Colour(0xb5451b);
/// For axes.
pub const BLUE: Colour = Colour(0x1f5fa8);
/// From low to high. They grow steadily darker, so that they also read in black and white.
pub const LEVELS: [u32; 10] =
    [0xfdf6d8, 0xf3eab0, 0xd5e29a, 0xa8d596, 0x74c29d, 0x47a9a6, 0x318ca5, 0x316c98, 0x374b80, 0x33295b];
/// Black letters cannot be read on a grey below this, where 1 is white.
const DARKEST_GROUND: f64 = 0.75;

impl std::fmt::Display for Colour {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "#{:06x}", self.0)
    }
}

impl Colour {
    /// What it becomes in black and white, from 0 for black to 1 for white.
    fn grey(self) -> f64 {
        let [_, red, green, blue] = self.0.to_be_bytes().map(f64::from);
        (0.299 * red + 0.587 * green + 0.114 * blue) / 255.0
    }

    pub fn is_dark(self) -> bool {
        self.grey() < DARKEST_GROUND
    }

    fn dimmed(self, light: f64) -> Self {
        Self(u32::from_be_bytes(self.0.to_be_bytes().map(|part| (f64::from(part) * light).round() as u8)))
    }
}

/// A pen's colour and its width in printer's points.
pub fn stroke(pen: Pen) -> Option<(Colour, f64)> {
    match pen {
        Pen::None => None,
        Pen::Hair => Some((Colour(0x777777), 0.3)),
        Pen::Fine => Some((BLACK, 0.3)),
        Pen::Thin => Some((BLACK, 0.55)),
        Pen::Thick => Some((BLACK, 1.3)),
        Pen::Dashed => Some((Colour(0x555555), 0.5)),
        Pen::Accent => Some((ACCENT, 0.9)),
        Pen::White => Some((WHITE, 0.45)),
        Pen::Axis => Some((BLUE, 0.9)),
    }
}

fn of_grade(grade: Grade) -> Colour {
    Colour(match grade {
        Grade::Low => 0xd9ecf5,
        Grade::Middling => 0xa3d0e6,
        Grade::High => 0x70b0d8,
        Grade::Full => 0x4a90c8,
        Grade::Failing => 0x94100c,
    })
}

fn of_finish(finish: Finish) -> Colour {
    Colour(match finish {
        Finish::Concrete => 0xf1f0ec,
        Finish::Steel => 0xb4cbe0,
        Finish::Timber => 0xecd2a4,
        Finish::Bearing => 0x70747a,
    })
}

/// Nothing for a fill that lets the ground show.
pub fn colour(fill: Fill) -> Option<Colour> {
    match fill {
        Fill::None | Fill::Hatched | Fill::HatchedInWhite => None,
        Fill::White => Some(WHITE),
        Fill::Light => Some(Colour(0xe4e7ea)),
        Fill::Dark => Some(BLACK),
        Fill::Accent => Some(Colour(0xf0cdbb)),
        Fill::Cool => Some(Colour(0xdcebf7)),
        Fill::Level(level) => Some(Colour(LEVELS[((level * LEVELS.len() as f64) as usize).min(LEVELS.len() - 1)])),
        Fill::Graded(grade) => Some(of_grade(grade)),
        Fill::Lit(finish, light) => Some(of_finish(finish).dimmed(light)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn in_black_and_white_each_grade_is_darker_than_the_last_and_a_failure_stands_far_from_them_all() {
        let greys = Grade::ALL.map(|grade| of_grade(grade).grey());
        assert!(WHITE.grey() - greys[0] > 0.08);
        assert!(greys.windows(2).all(|pair| pair[0] - pair[1] > 0.1), "{greys:?}");
        assert!(greys[3] - greys[4] > 0.28, "{greys:?}");
    }
}
