//! The `actions` block: loads that are derived on a sheet, and that other blocks use as `NAME.symbol`.

use super::blocks;
use crate::codes::en1991_1_4_2005::{Method, Terrain};
use crate::codes::en1991_1_5_2003::Deck;
use crate::diag::Place;
use crate::project::Placed;
use crate::project::kind::{
    Angle, Area, AreaLoad, Factor, Fraction, LaneLoad, Margin, Moment, Multiplier, Position, Size, Span, Speed,
    Temperature as Degrees, UnitWeight, Weight,
};

/// A value that replaces a derived one: its symbol, its size and its place.
pub type Adopted = (&'static str, f64, Place);

/// Declares an action by its inputs, and by the derived values that a key of the same name replaces.
macro_rules! action {
    ($name:ident { $($inputs:tt)* } adopts { $($symbol:literal $field:ident: $kind:ty,)* }) => {
        blocks! {
            pub struct $name {
                $($inputs)*
                $(
                    /// In place of the derived value.
                    #[serde(rename = $symbol)]
                    $field: Option<$kind>,
                )*
            }
        }

        impl $name {
            pub fn adopted(&self) -> Vec<Adopted> {
                [$(self.$field.map(|given| ($symbol, given.value, given.place))),*].into_iter().flatten().collect()
            }
        }
    };
}

blocks! {
    pub enum Action {
        /// Static wind on a bridge deck, in three directions (EN 1991-1-4).
        Wind(Box<Wind>),
        /// Snow on a deck (EN 1991-1-3).
        Snow(Snow),
        /// Uniform temperature and a linear difference, in eight cases (EN 1991-1-5).
        Temperature(Temperature),
        /// The weight of a build-up.
        Layers(Layers),
        /// The load on a railing, and its least height.
        Railing(Railing),
        /// Horizontal forces on a footbridge (EN 1991-2, 5.4).
        FootbridgeBraking(FootbridgeBraking),
        /// Braking of load model 1 (EN 1991-2, 4.4.1).
        RoadBraking(RoadBraking),
        /// The spread of a wheel through surfacing and deck.
        WheelDispersal(WheelDispersal),
    }

    pub struct Layer {
        /// What the report calls it.
        pub name: String,
        /// Of an even layer.
        pub thickness: Option<Size>,
        /// The section area of one of several members side by side.
        pub area: Option<Area>,
        /// The distance between those members.
        pub spacing: Option<Span>,
        /// For a layer that has `thickness` or `area`.
        pub unit_weight: Option<UnitWeight>,
        /// A weight per unit area, in place of the other keys.
        pub load: Option<AreaLoad>,
        /// Multiplies the weight, as for wet timber.
        pub factor: Option<Factor>,
    }
}

action! {
    Wind {
        /// The fundamental basic wind speed of the site.
        pub v_b0: Speed,
        /// The direction factor; 1 when left out.
        pub c_dir: Option<Multiplier>,
        /// The season factor; 1 when left out.
        pub c_season: Option<Multiplier>,
        /// The altitude factor; 1 when left out.
        pub c_alt: Option<Multiplier>,
        /// The probability factor; 1 when left out.
        pub c_prob: Option<Multiplier>,
        /// The terrain category.
        pub terrain: Terrain,
        /// Of the deck above the lowest ground or water.
        pub height: Span,
        /// The orography factor; 1 when left out.
        pub c_o: Option<Multiplier>,
        /// The turbulence factor; 1 when left out.
        #[serde(rename = "k_I")]
        pub k_i: Option<Multiplier>,
        /// The structural factor; 1 when left out.
        pub cscd: Option<Multiplier>,
        /// Of the deck.
        pub width: Size,
        /// Of the girders and the deck.
        pub depth: Size,
        /// What parapets and barriers add to the depth; 0.6 m when left out.
        pub parapet_depth: Option<Position>,
        /// Of the bridge. It gives the whole forces.
        pub length: Option<Span>,
        /// For the force across the bridge; by the force coefficient when left out.
        #[serde(default)]
        pub method: Method,
        /// Whether the bridge is a truss, which takes more wind along it.
        #[serde(default)]
        pub truss: bool,
        /// The fundamental basic speed that acts together with traffic, such as 23 m/s.
        pub traffic_speed: Option<Speed>,
        /// The gust speed at the deck that acts together with traffic, such as 35 m/s.
        pub traffic_gust: Option<Speed>,
        /// The height of the traffic above the deck; 2 m when left out.
        pub traffic_height: Option<Position>,
    } adopts {
        "v_b" v_b: Speed,
        "z_0" z_0: Size,
        "z_min" z_min: Size,
        "k_r" k_r: Multiplier,
        "c_r" c_r: Multiplier,
        "v_m" v_m: Speed,
        "I_v" i_v: Fraction,
        "q_p" q_p: AreaLoad,
        "d_tot" d_tot: Size,
        "c_fz" c_fz: Factor,
        "k_along" k_along: Factor,
        "e_z" e_z: Position,
        "c_fx" c_fx: Factor,
        "C" c: Factor,
        "w_across" w_across: LaneLoad,
        "w_along" w_along: LaneLoad,
        "q_z" q_z: AreaLoad,
        "w_z" w_z: LaneLoad,
        "F_across" f_across: Weight,
        "F_along" f_along: Weight,
        "F_z" f_z: Weight,
        "v_m_traffic" v_m_traffic: Speed,
        "v_b_traffic" v_b_traffic: Speed,
        "q_p_traffic" q_p_traffic: AreaLoad,
        "d_tot_traffic" d_tot_traffic: Size,
        "c_fx_traffic" c_fx_traffic: Factor,
        "C_traffic" c_traffic: Factor,
        "w_across_traffic" w_across_traffic: LaneLoad,
        "w_along_traffic" w_along_traffic: LaneLoad,
        "q_z_traffic" q_z_traffic: AreaLoad,
        "w_z_traffic" w_z_traffic: LaneLoad,
        "F_across_traffic" f_across_traffic: Weight,
        "F_along_traffic" f_along_traffic: Weight,
        "F_z_traffic" f_z_traffic: Weight,
    }
}

action! {
    Snow {
        /// The municipality's basic value. It can be left out if `s_k` is given.
        pub s_k0: Option<AreaLoad>,
        /// Of the site, above sea level.
        pub altitude: Option<Position>,
        /// The altitude up to which the basic value holds.
        #[serde(rename = "H_g")]
        pub h_g: Option<Position>,
        /// The increase for each 100 m above `H_g`.
        #[serde(rename = "Delta_s_k")]
        pub delta_s_k: Option<AreaLoad>,
        /// The municipality's greatest value.
        pub s_k_max: Option<AreaLoad>,
        /// The shape factor; 1 when left out.
        pub mu: Option<Factor>,
        /// The exposure factor; 1 when left out.
        #[serde(rename = "C_e")]
        pub c_e: Option<Multiplier>,
        /// The thermal factor; 1 when left out.
        #[serde(rename = "C_t")]
        pub c_t: Option<Multiplier>,
    } adopts {
        "n" n: Factor,
        "s_k" s_k: AreaLoad,
        "s" s: AreaLoad,
    }
}

action! {
    Temperature {
        /// The kind of deck.
        pub deck: Deck,
        /// The highest air temperature in the shade.
        #[serde(rename = "T_max")]
        pub t_max: Degrees,
        /// The lowest air temperature in the shade.
        #[serde(rename = "T_min")]
        pub t_min: Degrees,
        /// The temperature at which the bridge was restrained; 10 °C when left out.
        #[serde(rename = "T_0")]
        pub t_0: Option<Degrees>,
        /// The surfacing's factor with the top warmer; 1, as for 50 mm, when left out.
        pub k_sur_heat: Option<Factor>,
        /// The surfacing's factor with the bottom warmer; 1 when left out.
        pub k_sur_cool: Option<Factor>,
    } adopts {
        "T_e_max" t_e_max: Degrees,
        "T_e_min" t_e_min: Degrees,
        "Delta_T_exp" expansion: Degrees,
        "Delta_T_con" contraction: Degrees,
        "Delta_T_heat" heat: Degrees,
        "Delta_T_cool" cool: Degrees,
        "omega_N" omega_n: Fraction,
        "omega_M" omega_m: Fraction,
    }
}

action! {
    Layers {
        /// From the top down.
        pub layers: Vec<Placed<Layer>>,
        /// A loaded width, which gives the weight per metre.
        pub width: Option<Span>,
    } adopts {
        "g" g: AreaLoad,
        "g_line" g_line: LaneLoad,
    }
}

action! {
    Railing {
        /// The horizontal load at the top; 1.6 kN/m when left out.
        pub q: Option<LaneLoad>,
        /// The distance between the posts.
        pub post_spacing: Size,
        /// Of the railing above the deck.
        pub height: Size,
        /// Whether more than 25 cyclists pass in an hour, which needs a higher railing.
        #[serde(default)]
        pub cyclists: bool,
    } adopts {
        "F_post" f_post: Weight,
        "M_post" m_post: Moment,
        "h_min" h_min: Size,
    }
}

action! {
    FootbridgeBraking {
        /// Of the area that the crowd stands on.
        pub length: Span,
        /// Of the area that the crowd stands on.
        pub width: Span,
        /// The crowd load; 5 kN/m2 when left out.
        pub crowd: Option<AreaLoad>,
        /// The weight of the service vehicle; 120 kN when left out.
        pub vehicle: Option<Weight>,
    } adopts {
        "Q_crowd" q_crowd: Weight,
        "Q_vehicle" q_vehicle: Weight,
        "Q_flk" q_flk: Weight,
        "Q_side" q_side: Weight,
    }
}

action! {
    RoadBraking {
        /// The loaded length.
        pub length: Span,
        /// The width of lane 1; 3 m when left out.
        pub lane_width: Option<Size>,
    } adopts {
        "alpha_Q1" alpha_axles: Factor,
        "alpha_q1" alpha_lane: Factor,
        "Q_l" q_l: Weight,
        "Q_lk" q_lk: Weight,
        "Q_side" q_side: Weight,
    }
}

action! {
    WheelDispersal {
        /// The side of the wheel's contact area.
        pub contact: Size,
        /// The thickness of the surfacing, through which the load spreads 1:1.
        pub surfacing: Margin,
        /// The depth of deck that the load spreads through: all of a plank, or half of a slab.
        pub deck: Size,
        /// The angle of spread in the deck, from the horizontal; 45 degrees when left out.
        pub angle: Option<Angle>,
        /// Gives the number of planks under a wheel.
        pub plank_width: Option<Size>,
        /// Of the members under the deck. It gives the number under a wheel.
        pub spacing: Option<Size>,
    } adopts {
        "b_1" b_1: Size,
        "b_2" b_2: Size,
        "n_1" n_1: Multiplier,
        "n_2" n_2: Multiplier,
        "k_1" k_1: Fraction,
        "k_2" k_2: Fraction,
    }
}
