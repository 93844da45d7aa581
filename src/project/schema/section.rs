//! The `sections` block, and the losses that `damage` can name.

use super::blocks;
use crate::project::kind::{Area, Inertia, Margin, Offset, Plate, Size};
use crate::project::{Both, Loss, Name, Placed};

pub type Section = Both<Common, Shape>;

blocks! {
    pub struct Common {
        /// A name from `materials`.
        pub material: Name,
        /// What the report calls it.
        pub description: Option<String>,
        /// The torsion constant, in place of the computed one.
        #[serde(rename = "J")]
        pub j: Option<Inertia>,
        /// The shear area along y, in place of the computed one.
        #[serde(rename = "Ay")]
        pub ay: Option<Area>,
        /// The shear area along z, in place of the computed one.
        #[serde(rename = "Az")]
        pub az: Option<Area>,
    }

    pub enum Shape {
        /// Known by its constants. Without `Ay` or `Az` it is rigid in that shear.
        General {
            /// The area.
            #[serde(rename = "A")]
            a: Option<Area>,
            /// The second moment of area for vertical bending.
            #[serde(rename = "Iy")]
            iy: Option<Inertia>,
            /// The second moment of area for sideways bending.
            #[serde(rename = "Iz")]
            iz: Option<Inertia>,
        },
        /// With its origin at its centre.
        Rectangle {
            /// The width, along y.
            b: Size,
            /// The depth, along z.
            h: Size,
        },
        /// With its origin at its centre.
        Circle {
            /// The diameter.
            #[serde(alias = "d")]
            diameter: Size,
        },
        /// Any outline with holes.
        Polygon {
            /// The corners as [y, z], either way round.
            outline: Placed<Vec<[Offset; 2]>>,
            /// A list of outlines.
            #[serde(default)]
            holes: Vec<Vec<[Offset; 2]>>,
        },
        /// A rolled HE-A, HE-B or IPE profile.
        Profile {
            /// As in `HE 650 A`, `HEB300` or `IPE 330`.
            name: Name,
        },
        /// An I-girder of plates, with its origin at mid depth.
        WeldedI {
            /// The overall depth.
            h: Size,
            /// The width of the flanges.
            b: Size,
            /// The thickness of the web.
            tw: Plate,
            /// The thickness of the flanges.
            tf: Plate,
            /// The width of the bottom flange, where it differs.
            b_bottom: Option<Size>,
            /// The thickness of the bottom flange, where it differs.
            tf_bottom: Option<Plate>,
        },
        /// A rolled I-profile that is not in the catalogue.
        RolledI {
            /// The overall depth.
            h: Size,
            /// The width of the flanges.
            b: Size,
            /// The thickness of the web.
            tw: Plate,
            /// The thickness of the flanges.
            tf: Plate,
            /// The root radius.
            r: Margin,
        },
    }

    /// What a section has lost: a length, or a share such as `5 %`. A bare number is a share.
    #[derive(Default)]
    pub struct Losses {
        /// Of the thickness of both flanges of an I-profile.
        pub flange: Option<Loss>,
        /// Of the thickness of the top flange.
        pub top_flange: Option<Loss>,
        /// Of the thickness of the bottom flange.
        pub bottom_flange: Option<Loss>,
        /// Of the thickness of the web.
        pub web: Option<Loss>,
        /// Of the width of a rectangle.
        pub width: Option<Loss>,
        /// Of the depth of a rectangle or the diameter of a circle.
        pub depth: Option<Loss>,
    }
}

impl Shape {
    /// The dimension that a key names, so that it can vary along a girder.
    pub fn dimension(&mut self, key: &str) -> Option<&mut f64> {
        match (self, key) {
            (Shape::Rectangle { h, .. } | Shape::WeldedI { h, .. }, "h") => Some(&mut h.value),
            (Shape::Rectangle { b, .. } | Shape::WeldedI { b, .. }, "b") => Some(&mut b.value),
            (Shape::WeldedI { tw, .. }, "tw") => Some(&mut tw.value),
            (Shape::WeldedI { tf, .. }, "tf") => Some(&mut tf.value),
            (Shape::Circle { diameter }, "diameter") => Some(&mut diameter.value),
            _ => None,
        }
    }
}
