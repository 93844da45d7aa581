//! The sections and the assertions that the tests of the checks and of the calculations share.

use crate::calc::Sheet;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::testing::catalogue;

const MATERIALS: &str = "
b30: {type: concrete, fck: 30, humidity: 75, gamma_c: 1.5, alpha_cc: 0.85}
bars: {type: reinforcement, fyk: 400, Es: 200000, gamma_s: 1.15}
strand: {type: prestressing, fpk: 1800, fp02: 1550, Ep: 195000}
";

const SECTIONS: &str = "
box:
  material: b30
  shape: polygon
  outline: [[3.9, 0], [3.9, -0.13], [2.7, -0.48], [2.7, -2.984], [-2.7, -2.984], [-2.7, -0.48], [-3.9, -0.13], [-3.9, 0]]
  holes:
    - [[1.95, -0.28], [2.45, -0.48], [2.45, -2.5525], [2.3, -2.7025], [-2.3, -2.7025], [-2.45, -2.5525], [-2.45, -0.48], [-1.95, -0.28]]
  inner_drying: 0.5
  bars:
    - {material: bars, diameter: 12 mm, count: 54, at: [[0, -0.088]]}
    - {material: bars, diameter: 12 mm, count: 26, at: [[0, -0.232], [2.6, -0.998]]}
    - {material: bars, diameter: 12 mm, count: 28, at: [[0, -0.27], [2.6, -2.034]]}
    - {material: bars, diameter: 12 mm, count: 25, at: [[0, -2.7505], [0, -2.936]]}
    - {material: bars, diameter: 25 mm, count: 4, at: [[0, -2.843]]}
  tendons: [{material: strand, area: 1184 mm2, count: 18, at: [[2.5, -0.28]], prestrain: 0.006}]
  links: {material: bars, diameter: 16 mm, spacing: 200 mm, legs: 4}
beam:
  material: b30
  shape: rectangle
  b: 0.4
  h: 0.8
  bars: [{material: bars, diameter: 25 mm, count: 6, at: [[0, -0.34]]}]
  links: {material: bars, diameter: 10 mm, spacing: 200 mm}
caged:
  material: b30
  shape: rectangle
  b: 0.4
  h: 0.8
  bars:
    - {material: bars, diameter: 25 mm, count: 6, at: [[0, -0.34]]}
    - {material: bars, diameter: 25 mm, count: 2, at: [[0, 0.34]]}
  links: {material: bars, diameter: 10 mm, spacing: 200 mm}
bare:
  material: b30
  shape: rectangle
  b: 0.4
  h: 0.8
  bars: [{material: bars, diameter: 25 mm, count: 6, at: [[0, -0.34]]}]
";

pub fn project() -> Catalogue {
    catalogue(MATERIALS, SECTIONS)
}

pub fn value(sheet: &Sheet, symbol: &str) -> f64 {
    assert_eq!(sheet.fault(), None);
    sheet.line(symbol).unwrap_or_else(|| panic!("no {symbol}")).shown()
}

#[track_caller]
pub fn expect(sheet: &Sheet, rows: &[(&str, f64, f64)]) {
    for (symbol, expected, share) in rows {
        let found = value(sheet, symbol);
        println!("{symbol} {found} {expected}");
        assert!((found - expected).abs() <= share * expected.abs(), "{symbol}: {found} against {expected}");
    }
}

/// The printed laws are written apart from the solver's, so this also shows that the two agree.
#[track_caller]
pub fn balances(sheet: &Sheet) {
    for symbol in ["tau", "F_s", "M_s"] {
        expect(sheet, &[(symbol, value(sheet, &format!("{symbol}_req")), 1e-4)]);
    }
}
