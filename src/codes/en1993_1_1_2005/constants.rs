//! Section constants, each put on the sheet when a check first asks for it.
//! Those of a profile with fillets and of a polygon are given; the others are worked out.

use super::{Member, Plates};
use crate::codes::writing::once;
use crate::section::Shape;

/// The shapes that have formulas of their own.
enum Form {
    Symmetric,
    Monosymmetric,
    Rectangle,
    Circle,
    /// Its constants come from the section.
    Given,
}

impl Member<'_> {
    fn form(&self) -> Form {
        match (self.plates, self.section.shape) {
            (Some(plates), _) if plates.has_fillets() => Form::Given,
            (Some(plates), _) if plates.is_symmetric() => Form::Symmetric,
            (Some(_), _) => Form::Monosymmetric,
            (_, Shape::Rectangle { .. }) => Form::Rectangle,
            (_, Shape::Circle { .. }) => Form::Circle,
            _ => Form::Given,
        }
    }

    pub(super) fn is_monosymmetric(&self) -> bool {
        matches!(self.form(), Form::Monosymmetric)
    }

    /// `h_w` of a profile.
    pub(super) fn web_depth(&mut self) {
        match (self.plates, self.is_monosymmetric()) {
            (None, _) => 0.0,
            (_, true) => once!(self.sheet, "h_w = h - t_f - t_f2", "mm", "", "web depth", "steghøyde"),
            (_, false) => once!(self.sheet, "h_w = h - 2 * t_f", "mm", "", "web depth", "steghøyde"),
        };
    }

    /// `h_s` of a profile.
    pub(super) fn flange_distance(&mut self) {
        if self.is_monosymmetric() {
            once!(
                self.sheet,
                "h_s = h - (t_f + t_f2) / 2",
                "mm",
                "",
                "distance between the flanges' centres",
                "senteravstand mellom flensene"
            );
        } else {
            once!(
                self.sheet,
                "h_s = h - t_f",
                "mm",
                "",
                "distance between the flanges' centres",
                "senteravstand mellom flensene"
            );
        }
    }

    /// `A_f` of a profile.
    pub(super) fn flange_area(&mut self) {
        if self.is_monosymmetric() {
            once!(
                self.sheet,
                "A_f = min(b * t_f, b_2 * t_f2)",
                "mm2",
                "",
                "area of the smaller flange",
                "areal av den minste flensen"
            );
        } else {
            once!(self.sheet, "A_f = b * t_f", "mm2", "", "area of one flange", "areal av én flens");
        }
    }

    /// `A`.
    pub(super) fn area(&mut self) -> f64 {
        self.web_depth();
        match self.form() {
            Form::Symmetric => once!(self.sheet, "A = 2 * b * t_f + h_w * t_w", "mm2", "", "area", "areal"),
            Form::Monosymmetric => {
                once!(self.sheet, "A = b * t_f + b_2 * t_f2 + h_w * t_w", "mm2", "", "area", "areal")
            }
            Form::Rectangle => once!(self.sheet, "A = b * h", "mm2", "", "area", "areal"),
            Form::Circle => once!(self.sheet, "A = pi * d^2 / 4", "mm2", "", "area", "areal"),
            Form::Given => once!(self.sheet, "A" = self.section.constants.moments.a, "mm2", "area", "areal"),
        }
    }

    /// `z_c` of a monosymmetric profile.
    pub(super) fn centroid(&mut self) -> f64 {
        self.area();
        once!(
            self.sheet,
            "S_f = b * t_f^2 / 2 + b_2 * t_f2 * (h - t_f2 / 2)",
            "cm3",
            "",
            "first moment of the flanges about the compressed edge",
            "flensenes statiske moment om trykkranden"
        );
        once!(
            self.sheet,
            "z_c = (S_f + h_w * t_w * (t_f + h_w / 2)) / A",
            "mm",
            "",
            "centroid, from the compressed edge",
            "tyngdepunkt, fra trykkranden"
        )
    }

    /// `I_y`.
    pub(super) fn inertia_y(&mut self) {
        self.web_depth();
        match self.form() {
            Form::Symmetric => once!(
                self.sheet,
                "I_y = (b * h^3 - (b - t_w) * h_w^3) / 12",
                "cm4",
                "",
                "second moment of area",
                "andre arealmoment"
            ),
            Form::Monosymmetric => {
                self.centroid();
                once!(
                    self.sheet,
                    "z_t = h - z_c",
                    "mm",
                    "",
                    "centroid, from the other edge",
                    "tyngdepunkt, fra den andre randen"
                );
                once!(
                    self.sheet,
                    "I_c = (b * z_c^3 - (b - t_w) * (z_c - t_f)^3) / 3",
                    "cm4",
                    "",
                    "part on the compressed side",
                    "del på trykksiden"
                );
                once!(
                    self.sheet,
                    "I_2 = (b_2 * z_t^3 - (b_2 - t_w) * (z_t - t_f2)^3) / 3",
                    "cm4",
                    "",
                    "part on the other side",
                    "del på den andre siden"
                );
                once!(self.sheet, "I_y = I_c + I_2", "cm4", "", "second moment of area", "andre arealmoment")
            }
            Form::Rectangle => {
                once!(self.sheet, "I_y = b * h^3 / 12", "cm4", "", "second moment of area", "andre arealmoment")
            }
            Form::Circle => {
                once!(self.sheet, "I_y = pi * d^4 / 64", "cm4", "", "second moment of area", "andre arealmoment")
            }
            Form::Given => once!(
                self.sheet,
                "I_y" = self.section.constants.moments.iy,
                "cm4",
                "second moment of area",
                "andre arealmoment"
            ),
        };
    }

    /// `I_z`.
    pub(super) fn inertia_z(&mut self) {
        self.web_depth();
        match self.form() {
            Form::Symmetric => once!(
                self.sheet,
                "I_z = (2 * t_f * b^3 + h_w * t_w^3) / 12",
                "cm4",
                "",
                "second moment of area about z",
                "andre arealmoment om z"
            ),
            Form::Monosymmetric => once!(
                self.sheet,
                "I_z = (t_f * b^3 + t_f2 * b_2^3 + h_w * t_w^3) / 12",
                "cm4",
                "",
                "second moment of area about z",
                "andre arealmoment om z"
            ),
            Form::Rectangle => once!(
                self.sheet,
                "I_z = h * b^3 / 12",
                "cm4",
                "",
                "second moment of area about z",
                "andre arealmoment om z"
            ),
            Form::Circle => once!(
                self.sheet,
                "I_z = pi * d^4 / 64",
                "cm4",
                "",
                "second moment of area about z",
                "andre arealmoment om z"
            ),
            Form::Given => once!(
                self.sheet,
                "I_z" = self.section.constants.moments.iz,
                "cm4",
                "second moment of area about z",
                "andre arealmoment om z"
            ),
        };
    }

    /// `I_t` of the shape itself: a torsion constant that was given for the analysis does not count.
    pub(super) fn torsion_constant(&mut self) {
        self.web_depth();
        match self.form() {
            Form::Symmetric => once!(
                self.sheet,
                "I_t = (2 * b * t_f^3 + h_w * t_w^3) / 3",
                "cm4",
                "",
                "torsion constant",
                "torsjonskonstant"
            ),
            Form::Monosymmetric => once!(
                self.sheet,
                "I_t = (b * t_f^3 + b_2 * t_f2^3 + h_w * t_w^3) / 3",
                "cm4",
                "",
                "torsion constant",
                "torsjonskonstant"
            ),
            _ => {
                let j = self.section.shape.constants().unwrap_or(*self.section.constants).j;
                once!(self.sheet, "I_t" = j, "cm4", "torsion constant", "torsjonskonstant")
            }
        };
    }

    /// The distance from the centroid of a polygon to its farthest fibre, along y (0) or z (1).
    fn farthest_fibre(&self, direction: usize) -> Option<f64> {
        let Shape::Polygon(polygon) = self.section.shape else { return None };
        let moments = self.section.constants.moments;
        let ([low, high], centre) = (polygon.bounds(), [moments.yc, moments.zc][direction]);
        Some((high[direction] - centre).max(centre - low[direction]))
    }

    /// `W_el_y`, for the fibre that yields first.
    pub(super) fn elastic_modulus_y(&mut self) {
        self.inertia_y();
        if let Some(distance) = self.farthest_fibre(1) {
            once!(self.sheet, "z_max" = distance, "mm", "distance to the farthest fibre", "avstand til ytterste fiber");
            once!(self.sheet, "W_el_y = I_y / z_max", "cm3", "", "elastic section modulus", "elastisk motstandsmoment");
            return;
        }
        match self.form() {
            Form::Monosymmetric => once!(
                self.sheet,
                "W_el_y = I_y / max(z_c, z_t)",
                "cm3",
                "",
                "elastic section modulus",
                "elastisk motstandsmoment"
            ),
            Form::Circle => once!(
                self.sheet,
                "W_el_y = 2 * I_y / d",
                "cm3",
                "",
                "elastic section modulus",
                "elastisk motstandsmoment"
            ),
            _ => once!(
                self.sheet,
                "W_el_y = 2 * I_y / h",
                "cm3",
                "",
                "elastic section modulus",
                "elastisk motstandsmoment"
            ),
        };
    }

    /// `W_el_z`.
    pub(super) fn elastic_modulus_z(&mut self) {
        self.inertia_z();
        if let Some(distance) = self.farthest_fibre(0) {
            once!(self.sheet, "y_max" = distance, "mm", "distance to the farthest fibre", "avstand til ytterste fiber");
            once!(
                self.sheet,
                "W_el_z = I_z / y_max",
                "cm3",
                "",
                "elastic section modulus about z",
                "elastisk motstandsmoment om z"
            );
            return;
        }
        match self.form() {
            Form::Monosymmetric => once!(
                self.sheet,
                "W_el_z = 2 * I_z / max(b, b_2)",
                "cm3",
                "",
                "elastic section modulus about z",
                "elastisk motstandsmoment om z"
            ),
            Form::Circle => once!(
                self.sheet,
                "W_el_z = 2 * I_z / d",
                "cm3",
                "",
                "elastic section modulus about z",
                "elastisk motstandsmoment om z"
            ),
            _ => once!(
                self.sheet,
                "W_el_z = 2 * I_z / b",
                "cm3",
                "",
                "elastic section modulus about z",
                "elastisk motstandsmoment om z"
            ),
        };
    }

    /// `W_pl_y` of a profile.
    pub(super) fn plastic_modulus_y(&mut self, plates: Plates) {
        self.web_depth();
        match self.form() {
            Form::Monosymmetric => {
                self.centroid();
                let half = self.area() / 2.0;
                // The plastic neutral axis halves the area, and may lie in either flange.
                if plates.compressed.b * plates.compressed.t >= half {
                    once!(
                        self.sheet,
                        "W_pl_y = A * (z_c - A / (4 * b))",
                        "cm3",
                        "",
                        "plastic section modulus",
                        "plastisk motstandsmoment"
                    )
                } else if plates.other.b * plates.other.t >= half {
                    once!(
                        self.sheet,
                        "W_pl_y = A * (h - z_c - A / (4 * b_2))",
                        "cm3",
                        "",
                        "plastic section modulus",
                        "plastisk motstandsmoment"
                    )
                } else {
                    once!(
                        self.sheet,
                        "d_pl = (A / 2 - b * t_f) / t_w",
                        "mm",
                        "",
                        "web above the plastic neutral axis",
                        "steg på trykksiden av plastisk nøytralakse"
                    );
                    once!(
                        self.sheet,
                        "W_pl_y = A * z_c - b * t_f^2 - t_w * d_pl * (2 * t_f + d_pl)",
                        "cm3",
                        "",
                        "plastic section modulus",
                        "plastisk motstandsmoment"
                    )
                }
            }
            Form::Given => {
                once!(
                    self.sheet,
                    "W_r_y = (2 - pi / 2) * r^2 * h_w - (10 / 3 - pi) * r^3",
                    "cm3",
                    "",
                    "the fillets' part of the plastic modulus",
                    "hulkilenes del av plastisk motstandsmoment"
                );
                once!(
                    self.sheet,
                    "W_pl_y = t_w * h_w^2 / 4 + b * t_f * (h - t_f) + W_r_y",
                    "cm3",
                    "",
                    "plastic section modulus",
                    "plastisk motstandsmoment"
                )
            }
            _ => once!(
                self.sheet,
                "W_pl_y = t_w * h_w^2 / 4 + b * t_f * (h - t_f)",
                "cm3",
                "",
                "plastic section modulus",
                "plastisk motstandsmoment"
            ),
        };
    }

    /// `W_pl_z` of a profile.
    pub(super) fn plastic_modulus_z(&mut self) {
        self.web_depth();
        match self.form() {
            Form::Monosymmetric => once!(
                self.sheet,
                "W_pl_z = (t_f * b^2 + t_f2 * b_2^2 + h_w * t_w^2) / 4",
                "cm3",
                "",
                "plastic section modulus about z",
                "plastisk motstandsmoment om z"
            ),
            Form::Given => {
                once!(
                    self.sheet,
                    "W_r_z = (2 - pi / 2) * r^2 * t_w + (10 / 3 - pi) * r^3",
                    "cm3",
                    "",
                    "the fillets' part of the plastic modulus",
                    "hulkilenes del av plastisk motstandsmoment"
                );
                once!(
                    self.sheet,
                    "W_pl_z = t_f * b^2 / 2 + h_w * t_w^2 / 4 + W_r_z",
                    "cm3",
                    "",
                    "plastic section modulus about z",
                    "plastisk motstandsmoment om z"
                )
            }
            _ => once!(
                self.sheet,
                "W_pl_z = t_f * b^2 / 2 + h_w * t_w^2 / 4",
                "cm3",
                "",
                "plastic section modulus about z",
                "plastisk motstandsmoment om z"
            ),
        };
    }
}
