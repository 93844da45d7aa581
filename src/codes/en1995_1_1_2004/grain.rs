//! Whether a timber is stressed in ways that its checks do not cover: across the grain (EN 1995-1-1, 6.4.3), or by shear
//! and torsion together. Both give zero where that cannot matter.

use super::{Member, Outline, Product};
use crate::calc::{calc, given, text};
use crate::codes::Outcome;

const CURVED: &str = "EN 1995-1-1, 6.4.3";
/// A tension across the grain up to this share of its strength is of no account. The margin allows for the estimate.
const SLIGHT: f64 = 0.25;
/// Below this radius in metres, 240 laminations of 45 mm, bending them costs strength.
const TIGHT_RADIUS: f64 = 10.8;
/// Below this many depths as the radius, the bending stress on the inner edge is 2 % above that of a straight beam.
const TIGHT_DEPTHS: f64 = 20.0;

/// A curve or a kink in a member's axis.
#[derive(Debug, Clone, Copy)]
pub struct Bend {
    pub radius: f64,
    /// Whether the moment straightens it.
    pub opens: bool,
    /// The length of the whole member.
    pub length: f64,
}

impl Member<'_> {
    /// Not checked where a bend is tight, or where the tension across the grain may count.
    pub fn bend(&mut self, bend: Bend) -> Outcome {
        let reason = text!(
            "the member is curved or kinked, and the stresses that this adds along and across the grain are not covered",
            "staven er krum eller har knekk, og spenningene dette gir langs og på tvers av fibrene er ikke dekket"
        );
        let Outline::Rectangle { h, .. } = self.outline else { return Err(reason) };
        given!(self.sheet, "r" = bend.radius, "m", "radius of the axis", "aksens radius");
        if bend.radius < TIGHT_RADIUS.max(TIGHT_DEPTHS * h) {
            return Err(reason);
        }
        if bend.opens {
            let share = self.tension_across_grain(bend.length)?;
            let shear = self.shear_share()?;
            if share > SLIGHT || (shear <= 1.0 && share + shear > 1.0) {
                return Err(reason);
            }
        }
        Ok(self.nothing(text!("The bend is of no account.", "Krumningen er uten betydning.")))
    }

    /// The utilisation in shear, which stays off the sheet.
    fn shear_share(&self) -> Outcome {
        let sheet = &mut self.sheet.clone();
        Member { sheet, loaded: self.loaded, outline: self.outline, forces: self.forces }.shear()
    }

    /// An estimate of the share of the strength across the grain that is used, with the largest stressed volume.
    fn tension_across_grain(&mut self, length: f64) -> Outcome {
        self.bending_stress()?;
        let sheet = &mut *self.sheet;
        let (rules, product) = (self.loaded.rules, self.loaded.timber.product);
        calc!(
            sheet,
            "sigma_t_90_d = 0.25 * h / r * sigma_m_y_d",
            "MPa",
            CURVED,
            "tension across the grain",
            "strekk på tvers av fibrene"
        );
        rules.enter(sheet, &product.rule("f_t_90_k"));
        rules.enter(sheet, "en1995.k_dis");
        if product == Product::Glulam {
            given!(sheet, "L" = length, "m", "length of the member", "stavens lengde");
            calc!(
                sheet,
                "k_vol = min((0.01 m3 / (2 / 3 * b * h * L))^0.2, 1)",
                "",
                CURVED,
                "volume factor",
                "volumfaktor"
            );
        } else {
            calc!(sheet, "k_vol = 1", "", CURVED, "volume factor", "volumfaktor");
        }
        Ok(calc!(
            sheet,
            "eta_90 = sigma_t_90_d * gamma_M / (k_dis * k_vol * k_mod * f_t_90_k)",
            "",
            CURVED,
            "estimated share of the strength across the grain",
            "anslått andel av fastheten på tvers av fibrene"
        ))
    }

    /// The standard has no rule for the two together. Their sum is on the safe side of any.
    pub fn shear_with_torsion(&mut self) -> Outcome {
        let has_both = self.forces.t != 0.0 && (self.forces.vz != 0.0 || self.forces.vy != 0.0);
        if has_both {
            let sheet = &mut self.sheet.clone();
            let torsion =
                Member { sheet, loaded: self.loaded, outline: self.outline, forces: self.forces }.torsion()?;
            let shear = self.shear_share()?;
            given!(self.sheet, "eta_V" = shear, "", "utilisation in shear", "utnyttelse for skjær");
            given!(self.sheet, "eta_T" = torsion, "", "utilisation in torsion", "utnyttelse for torsjon");
            if calc!(self.sheet, "eta = eta_V + eta_T", "", "", "their sum", "summen av dem") > 1.0 {
                return Err(text!(
                    "shear and torsion together use more than the whole strength, and the standard has no rule for their interaction",
                    "skjær og torsjon bruker til sammen mer enn hele fastheten, og standarden har ingen regel for samvirkningen"
                ));
            }
        }
        Ok(self.nothing(text!("The sum is within the strength.", "Summen er innenfor fastheten.")))
    }
}
