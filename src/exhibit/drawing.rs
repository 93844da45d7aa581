//! Drawings to scale. Points are in the drawing's own coordinates with the second one upward;
//! the sizes of symbols and the gaps to labels are in printer's points, whatever the scale.

use crate::calc::{Text, Unit};

pub type Point = [f64; 2];

#[derive(Debug, Clone)]
pub struct Drawing {
    pub caption: Text,
    pub items: Vec<Item>,
    /// The most that it may take of the page's height, in printer's points.
    pub height: f64,
    pub legend: Option<Legend>,
}

/// The values that [`Fill::Level`] 0 and 1 stand for.
#[derive(Debug, Clone)]
pub struct Legend {
    pub range: [f64; 2],
    pub unit: Unit,
}

#[derive(Debug, Clone)]
pub enum Item {
    Line(Vec<Point>, Pen),
    /// An outline and its holes.
    Area(Vec<Vec<Point>>, Pen, Fill),
    /// A centre and a radius to scale. It is never drawn too small to see.
    Circle(Point, f64, Fill),
    /// Words that stand on the given side of a point, or as near to it as the lines and the other words allow.
    Label(Point, Anchor, Text),
    /// The same on a white ground, to stand over a mesh.
    Name(Point, Anchor, Text),
    /// A number that stands close by its point, or is left out.
    Value(Point, Anchor, Text),
    /// Words under the symbol of a support.
    SupportName(Point, Restraint, Text),
    /// An axis with its name. It starts some printer's points from a point, and runs along a unit vector as it is seen.
    Axis {
        at: Point,
        shift: Point,
        way: Point,
        name: &'static str,
    },
    /// A dimension line, some printer's points to the left of the way from one point to the other.
    Dimension {
        from: Point,
        to: Point,
        offset: f64,
        text: Text,
    },
    /// An arrow that ends at a point, with the way from its tail to its tip in printer's points.
    Arrow {
        tip: Point,
        way: Point,
        text: Text,
    },
    Support(Point, Restraint),
    Hinge(Point),
    /// A joint that slides along a unit vector.
    Roller(Point, Point),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Pen {
    None,
    Hair,
    /// As narrow as a hair, but black.
    Fine,
    Thin,
    Thick,
    Dashed,
    /// For what the drawing is about: a load, a tendon, a deflected shape.
    Accent,
    Axis,
    /// A hair on a dark ground.
    White,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Fill {
    None,
    Light,
    Dark,
    Accent,
    /// A place on the legend's scale, from 0 to 1.
    Level(f64),
    White,
    /// The opposite of the accent, as compression is of tension.
    Cool,
    /// Slanting lines over whatever lies there.
    Hatched,
    /// The same in white, for a dark ground. Its lines lie between the black ones.
    HatchedInWhite,
    Graded(Grade),
    /// The face of a body, with its brightness from 0 to 1.
    Lit(Finish, f64),
}

/// What a body looks like.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Finish {
    Concrete,
    Steel,
    Timber,
    Bearing,
}

/// A range of utilisations that has one colour.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grade {
    Low,
    Middling,
    High,
    Full,
    Failing,
}

impl Grade {
    /// From the best to the worst.
    pub const ALL: [Self; 5] = [Self::Low, Self::Middling, Self::High, Self::Full, Self::Failing];

    /// The utilisation above which it starts.
    pub fn floor(self) -> f64 {
        match self {
            Self::Low => 0.0,
            Self::Middling => 0.5,
            Self::High => 0.75,
            Self::Full => 0.9,
            Self::Failing => 1.0,
        }
    }

    pub fn of(utilisation: f64) -> Self {
        Self::ALL.into_iter().rfind(|grade| utilisation > grade.floor()).unwrap_or(Self::Low)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Anchor {
    Above,
    Below,
    Left,
    Right,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Restraint {
    Pinned,
    Sliding,
    Fixed,
    Spring,
}

impl Drawing {
    pub fn new(caption: Text, height: f64) -> Self {
        Self { caption, items: Vec::new(), height, legend: None }
    }

    pub fn add(&mut self, item: Item) {
        self.items.push(item);
    }
}
