//! The bars, ducts and links in a concrete section.

use crate::project::kind::{Angle, Area, Diameter, Factor, Margin, Multiplier, Offset, Size, Strain, Strength};
use crate::project::schema::blocks;
use crate::project::{Either, Name, Several};

blocks! {
    #[derive(Copy, PartialEq)]
    pub enum Axis {
        /// The horizontal axis of the section.
        Y,
        /// The vertical axis of the section.
        Z,
    }

    /// Bars or bonded tendons, placed by `at`, by `from` and `to`, or by `face`.
    pub struct Layer {
        /// A reinforcement, or a prestressing steel for tendons.
        pub material: Name,
        /// What `damage` and the report call it. Several layers may share a name.
        pub name: Option<Name>,
        /// Of one bar.
        pub diameter: Option<Diameter>,
        /// Of one bar or tendon, in place of that of the diameter.
        pub area: Option<Area>,
        /// The centres, as a list of [y, z].
        pub at: Option<Vec<[Offset; 2]>>,
        /// The first centre of a straight row.
        pub from: Option<[Offset; 2]>,
        /// The last centre of a straight row.
        pub to: Option<[Offset; 2]>,
        /// One or several of top, bottom, left (−y), right, the same with `_inner`, and all (round the outline).
        pub face: Option<Several<Name>>,
        /// How many there are in a row or along a face, or are lumped at each place of `at`.
        pub count: Option<Multiplier>,
        /// Between centres, in place of `count`. Along a face the count is the width over the spacing, unrounded.
        pub spacing: Option<Size>,
        /// From the face to the surface of these bars.
        pub cover: Option<Margin>,
        /// From the face to the centres, in place of `cover`.
        pub depth: Option<Size>,
        /// The stretch along the face, in y or z. The layer then follows the face where it slopes.
        pub extent: Option<[Offset; 2]>,
        /// Adds copies with the sign of y, of z or of both turned.
        pub mirror: Option<Several<Axis>>,
        /// A tendon's strain where the concrete beside it has none.
        pub prestrain: Option<Strain>,
        /// The stress that goes with that strain, in place of `prestrain`.
        pub stress: Option<Strength>,
        /// The outer diameter of one tendon's duct, or 0 for a tendon that is cast in.
        pub duct: Option<Either<Margin, Duct>>,
    }

    pub struct Duct {
        /// The outer diameter.
        pub diameter: Margin,
        /// Metal when left out.
        pub kind: Option<DuctKind>,
    }

    #[derive(Copy, PartialEq)]
    pub enum DuctKind {
        /// Of metal, and grouted.
        Metal,
        /// Of plastic, and grouted.
        Plastic,
        /// Without grout, as far as the web is concerned. The tendon still resists as a bonded one.
        Ungrouted,
    }

    pub struct Links {
        /// A reinforcement.
        pub material: Name,
        /// Of one leg.
        pub diameter: Diameter,
        /// Along the member.
        pub spacing: Size,
        /// The legs that carry vertical shear; 2 when left out.
        pub legs: Option<Multiplier>,
        /// The legs that carry sideways shear; 2 when left out, or none beside a single leg.
        pub legs_y: Option<Factor>,
        /// The closed legs in each wall that carry torsion; 1 when left out, or none beside a single leg.
        pub legs_torsion: Option<Factor>,
        /// To the member's axis, from 45 to 90 degrees; 90 when left out.
        pub angle: Option<Angle>,
    }
}
