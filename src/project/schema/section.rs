//! The `sections` block, and the losses that `damage` can name.

use super::blocks;
use super::concrete::{Layer, Links};
use crate::project::kind::{Area, Fraction, Inertia, Margin, Multiplier, Offset, Plate, Size};
use crate::project::{Both, Either, Loss, Name, Placed, Table};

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
        /// For creep and shrinkage; twice the area over the drying perimeter when left out.
        pub notional_size: Option<Size>,
        /// The share of the holes' perimeter that dries; all of it when left out.
        pub inner_drying: Option<Fraction>,
        /// Reinforcing bars.
        #[serde(default)]
        pub bars: Vec<Placed<Layer>>,
        /// Bonded tendons that belong to the section. They resist, but put no load on the structure.
        #[serde(default)]
        pub tendons: Vec<Placed<Layer>>,
        /// Shear and torsion reinforcement.
        pub links: Option<Links>,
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
        /// A box girder or a hollow pier, with its origin at the top centre.
        Box {
            /// The overall depth.
            h: Size,
            /// The width over the outer webs.
            b: Size,
            /// The thickness of each web, measured along y.
            tw: Size,
            /// The thickness of the deck.
            tf: Size,
            /// The thickness of the bottom slab, where it differs.
            tf_bottom: Option<Size>,
            /// The width of the deck. Without it there are no overhangs.
            deck_width: Option<Size>,
            /// The width of the soffit, where the outer webs slope.
            b_bottom: Option<Size>,
            /// How many webs there are; 2 when left out.
            webs: Option<Multiplier>,
            /// The thickness of an overhang at the web, where it differs from `tf`.
            tf_root: Option<Size>,
            /// The thickness of an overhang at its tip, where it differs from `tf`.
            tf_tip: Option<Size>,
            /// The width and depth of the haunches under the deck, inside the box.
            haunch: Option<[Size; 2]>,
            /// The width and depth of the haunches on the bottom slab.
            haunch_bottom: Option<[Size; 2]>,
        },
        /// A deck on one or several webs, with its origin at the top centre.
        Tee {
            /// The overall depth.
            h: Size,
            /// The width of the flange.
            b: Size,
            /// The thickness of each web.
            tw: Size,
            /// The thickness of the flange.
            tf: Size,
            /// How many webs there are; 1 when left out.
            webs: Option<Multiplier>,
            /// Between the centres of the webs; `b` over their number when left out.
            web_spacing: Option<Size>,
            /// The thickness of a web at its bottom, where it differs.
            tw_bottom: Option<Size>,
            /// The thickness of an overhang at the web, where it differs from `tf`.
            tf_root: Option<Size>,
            /// The thickness of an overhang at its tip, where it differs from `tf`.
            tf_tip: Option<Size>,
        },
        /// A solid slab, with its origin at the top centre.
        Slab {
            /// The overall depth.
            h: Size,
            /// The overall width.
            b: Size,
            /// The width of the flat soffit; `b` less the wings when left out.
            b_bottom: Option<Size>,
            /// The width of each wing.
            wing: Option<Size>,
            /// The thickness of a wing at its root, where it differs from `tf_tip`.
            tf_root: Option<Size>,
            /// The thickness at the edges. Needed with `wing` or `b_bottom`.
            tf_tip: Option<Size>,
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
        /// Of the bars, all alike or by a layer's name, a face or `all`. A share is of the area, a length of the diameter.
        pub bars: Option<Either<Loss, Table<Loss>>>,
        /// Of the links, likewise of their area or diameter.
        pub links: Option<Loss>,
        /// Of the tendons' area, all alike or by a layer's name, `top`, `bottom` or `all`.
        pub tendons: Option<Either<Fraction, Table<Fraction>>>,
        /// The concrete that is gone from the outer faces, all alike or by top, bottom, left (−y), right or `all`.
        pub cover: Option<Either<Margin, Table<Margin>>>,
    }
}

impl Shape {
    /// The dimension that a key names, so that it can vary along a girder.
    pub fn dimension(&mut self, key: &str) -> Option<&mut f64> {
        fn given(size: &mut Option<Size>) -> Option<&mut f64> {
            size.as_mut().map(|size| &mut size.value)
        }
        match (self, key) {
            (Shape::Box { h, .. } | Shape::Tee { h, .. } | Shape::Slab { h, .. }, "h") => Some(&mut h.value),
            (Shape::Box { b, .. } | Shape::Tee { b, .. } | Shape::Slab { b, .. }, "b") => Some(&mut b.value),
            (Shape::Box { tw, .. } | Shape::Tee { tw, .. }, "tw") => Some(&mut tw.value),
            (Shape::Box { tf, .. } | Shape::Tee { tf, .. }, "tf") => Some(&mut tf.value),
            (Shape::Box { tf_bottom, .. }, "tf_bottom") => given(tf_bottom),
            (Shape::Box { deck_width, .. }, "deck_width") => given(deck_width),
            (Shape::Box { b_bottom, .. } | Shape::Slab { b_bottom, .. }, "b_bottom") => given(b_bottom),
            (Shape::Box { tf_root, .. } | Shape::Tee { tf_root, .. } | Shape::Slab { tf_root, .. }, "tf_root") => {
                given(tf_root)
            }
            (Shape::Box { tf_tip, .. } | Shape::Tee { tf_tip, .. } | Shape::Slab { tf_tip, .. }, "tf_tip") => {
                given(tf_tip)
            }
            (Shape::Tee { web_spacing, .. }, "web_spacing") => given(web_spacing),
            (Shape::Tee { tw_bottom, .. }, "tw_bottom") => given(tw_bottom),
            (Shape::Slab { wing, .. }, "wing") => given(wing),
            (Shape::Rectangle { h, .. } | Shape::WeldedI { h, .. }, "h") => Some(&mut h.value),
            (Shape::Rectangle { b, .. } | Shape::WeldedI { b, .. }, "b") => Some(&mut b.value),
            (Shape::WeldedI { tw, .. }, "tw") => Some(&mut tw.value),
            (Shape::WeldedI { tf, .. }, "tf") => Some(&mut tf.value),
            (Shape::Circle { diameter }, "diameter") => Some(&mut diameter.value),
            _ => None,
        }
    }
}
