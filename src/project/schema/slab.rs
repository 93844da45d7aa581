//! The design and the checks of slabs.

use super::blocks;
use super::concrete::Exposure;
use crate::codes::en1992_1_1_2004::service::cracks::ExposureClass;
use crate::project::kind::{Diameter, Margin, Multiplier, Position, Size, Span};
use crate::project::{Either, Name, Placed, Several, Table};

blocks! {
    pub struct Check {
        /// The reinforcement, from `materials`.
        pub material: Name,
        /// The bars in the part that is checked.
        pub bars: Placed<Bars>,
        /// Vertical shear reinforcement in that part, of the same material.
        pub links: Option<Links>,
        /// The extent along X of the part that is checked. All of it when left out.
        pub x: Option<[Position; 2]>,
        /// Its extent along Y.
        pub y: Option<[Position; 2]>,
        /// Its corners as [x, y], in place of `x` and `y`.
        pub outline: Option<Placed<Vec<[Position; 2]>>>,
        /// Areas that are not checked, such as a column's. Their edges are.
        #[serde(default)]
        pub leave_out: Vec<Placed<Area>>,
        /// The distance between the places that are checked. The mesh's nodes when left out, unless they are very many.
        pub spacing: Option<Span>,
        /// Whether the bars and the concrete struts are checked for the moments and membrane forces. True when left out.
        pub bending: Option<bool>,
        /// Whether the transverse shear is checked. True when left out.
        pub shear: Option<bool>,
        /// The limit of the crack width. That of `exposure` when left out, and not checked without either.
        pub crack_width: Option<Diameter>,
        /// The exposure class, which chooses the limit of the crack width and its combination.
        pub exposure: Option<Either<ExposureClass, Exposure>>,
        /// Whether bars in tension must have the minimum area. True when left out.
        pub minimum_steel: Option<bool>,
        /// Whether the lesser direction of each face must have 20 % of the greater. True when left out.
        pub secondary_steel: Option<bool>,
    }

    pub struct Bars {
        /// At the bottom, along X.
        pub bottom_x: Option<Layer>,
        /// At the bottom, along Y.
        pub bottom_y: Option<Layer>,
        /// At the top, along X.
        pub top_x: Option<Layer>,
        /// At the top, along Y.
        pub top_y: Option<Layer>,
    }

    #[derive(Copy)]
    pub struct Layer {
        /// Of one bar.
        pub diameter: Diameter,
        /// Between the centres of the bars.
        pub spacing: Size,
        /// From the face to the surface of these bars.
        pub cover: Margin,
    }

    pub struct Links {
        /// Of one leg.
        pub diameter: Diameter,
        /// Between the legs, as [along X, along Y].
        pub spacing: [Size; 2],
        /// The slope of the struts. 1 when left out.
        pub cot_theta: Option<Multiplier>,
    }

    pub struct Area {
        /// The centre of a circle, as [x, y].
        pub at: Option<[Position; 2]>,
        /// The middle of a band, as a list of [x, y].
        pub line: Option<Vec<[Position; 2]>>,
        /// How far the area reaches from `at` or `line`.
        pub distance: Option<Span>,
        /// The extent of a rectangle along X. The slab's when left out.
        pub x: Option<[Position; 2]>,
        /// Its extent along Y.
        pub y: Option<[Position; 2]>,
    }

    pub struct SlabSteel {
        /// What the report calls it.
        pub title: Option<String>,
        /// The slab or the girder of shells, as MODEL.SLAB where it belongs to another model.
        pub slab: Name,
        /// Load cases, each by itself and without factors, combinations or limit states. `ultimate` when left out.
        #[serde(default)]
        pub loads: Several<Name>,
        /// The reinforcement, from `materials`.
        pub material: Name,
        /// For a grade whose strength depends on it. The lowest strength is taken when left out.
        pub diameter: Option<Diameter>,
        /// From each face to the centre of its bars.
        pub depth: Margin,
        /// Whether bars in tension get the minimum area. True when left out.
        pub minimum_steel: Option<bool>,
        /// Whether the lesser direction of each face gets 20 % of the greater. True when left out.
        pub secondary_steel: Option<bool>,
        /// Areas in which the largest values are not sought, such as a column's.
        #[serde(default)]
        pub leave_out: Vec<Placed<Area>>,
        /// The X of each section at which the steel is summed, by a name that ends the symbols.
        #[serde(default)]
        pub sections: Table<Position>,
        /// The Y of the line along which the transverse steel is summed. The middle of the section when left out.
        pub transverse_at: Option<Position>,
        /// The length of that line, which is centred on the section. 1 m when left out.
        pub transverse_length: Option<Span>,
    }

    pub struct BeamSteel {
        /// What the report calls it.
        pub title: Option<String>,
        /// The member or girder, as MODEL.MEMBER where it belongs to another model.
        pub member: Name,
        /// Load cases, each by itself and without factors, combinations or limit states. `ultimate` when left out.
        #[serde(default)]
        pub loads: Several<Name>,
        /// The reinforcement, from `materials`.
        pub material: Name,
        /// For a grade whose strength depends on it. The lowest strength is taken when left out.
        pub diameter: Option<Diameter>,
        /// From the top to the centre of the top steel.
        pub top: Margin,
        /// From the bottom to the centre of the bottom steel.
        pub bottom: Margin,
        /// The slope of the torsion struts. 1 when left out.
        pub cot_theta: Option<Multiplier>,
        /// Whether the stretched face gets the minimum area. True when left out.
        pub minimum_steel: Option<bool>,
        /// The distance along the member of each section whose steel is wanted, by a name that ends the symbols.
        #[serde(default)]
        pub sections: Table<Position>,
    }
}
