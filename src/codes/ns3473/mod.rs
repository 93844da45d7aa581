//! NS 3473, the Norwegian concrete standard before the Eurocodes, as handbook R412 applies it to existing bridges.

use super::en1992::grades::Grades;
use super::en1992::{Overrides, Strengths, unless_given};
use super::{Rules, data};
use crate::calc::{Sheet, define, given};
use std::sync::LazyLock;

pub static GRADES: LazyLock<Grades> = LazyLock::new(|| data(include_str!("grades.yaml")));

/// The strengths that the standard tabulates for a grade.
#[derive(Debug, Clone, Copy)]
pub struct Tabulated {
    pub fck: f64,
    pub fcn: f64,
    pub ftk: f64,
    pub ftn: f64,
}

/// The design strengths and the modulus, with `f_ck` on the sheet.
pub fn design(sheet: &mut Sheet, rules: &Rules, grade: Tabulated, fctm: f64, own: &Overrides) -> (Strengths, f64) {
    given!(sheet, "f_cn" = grade.fcn, "MPa", "structural compressive strength", "konstruksjonsfasthet for trykk");
    given!(sheet, "f_tk" = grade.ftk, "MPa", "characteristic tensile strength", "karakteristisk strekkfasthet");
    given!(sheet, "f_tn" = grade.ftn, "MPa", "structural tensile strength", "konstruksjonsfasthet for strekk");
    let gamma_c = rules.enter_or(sheet, "ns3473.gamma_c", own.gamma_c);
    let fcd = unless_given(sheet, own.fcd, define!("f_cd = f_cn / gamma_c", "MPa", "NS 3473", "design compressive strength", "dimensjonerende trykkfasthet"));
    let fctd = unless_given(sheet, own.fctd, define!("f_td = f_tn / gamma_c", "MPa", "NS 3473", "design tensile strength", "dimensjonerende strekkfasthet"));
    let e = unless_given(sheet, own.e, define!("E = 9500 MPa * (f_ck / 1 MPa)^0.3", "MPa", "NS 3473, 9.2.1", "modulus of elasticity", "elastisitetsmodul"));
    (Strengths { fck: grade.fck, fcd, fctm, fctk: grade.ftk, fctd, gamma_c, fine: own.fine }, e)
}
