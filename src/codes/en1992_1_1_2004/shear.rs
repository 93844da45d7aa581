//! Shear and torsion (sections 6.2 and 6.3).

use super::{Strengths, unless_given};
use crate::calc::{Sheet, amount, calc, define, given, text};
use crate::codes::Rules;
use std::f64::consts::FRAC_PI_2;

pub const WITHOUT_LINKS: &str = "EN 1992-1-1, 6.2.2";
pub const WITH_LINKS: &str = "EN 1992-1-1, 6.2.3";
pub const TORSION: &str = "EN 1992-1-1, 6.3.2";

/// The part of a section that carries a shear force, and the axial forces on the whole of it.
#[derive(Debug, Clone, Copy)]
pub struct Web {
    /// Less any ducts.
    pub width: f64,
    /// Where ducts make it narrowest, if they do.
    pub ducts: Option<DuctedWeb>,
    pub depth: f64,
    /// 0.9 of the depth when left out.
    pub arm: Option<f64>,
    /// The longitudinal steel in tension.
    pub steel: f64,
    /// The gross area of the section.
    pub area: f64,
    /// Positive in tension.
    pub n: f64,
    pub prestress: f64,
}

#[derive(Debug, Clone, Copy)]
pub struct Links {
    /// Per length of member.
    pub area: f64,
    pub fyd: f64,
    pub angle: f64,
    /// Along the member.
    pub spacing: f64,
}

/// The width of a section at a level that has ducts.
#[derive(Debug, Clone, Copy)]
pub struct DuctedWeb {
    pub gross: f64,
    /// The summed diameters of the grouted metal ducts that are wider than an eighth of their web.
    pub metal: f64,
    /// Those of the plastic and the ungrouted ducts.
    pub other: f64,
}

impl DuctedWeb {
    /// Enters what is left as `b_w`.
    fn enter(&self, sheet: &mut Sheet) -> f64 {
        given!(sheet, "b_w_0" = self.gross, "mm", "width at the level of the ducts", "bredde i høyde med kabelrørene");
        given!(sheet, "phi_m" = self.metal, "mm", "grouted metal ducts side by side", "injiserte stålrør side om side");
        given!(
            sheet,
            "phi_o" = self.other,
            "mm",
            "plastic or ungrouted ducts side by side",
            "plastrør eller uinjiserte rør side om side"
        );
        calc!(
            sheet,
            "b_w = b_w_0 - 0.5 * phi_m - 1.2 * phi_o",
            "mm",
            "EN 1992-1-1, 6.2.3(6)",
            "width less the ducts",
            "bredde fratrukket kabelrørene"
        )
    }

    pub fn width(&self) -> f64 {
        self.enter(&mut Sheet::silent())
    }
}

/// What a web carries, in all and by its parts.
#[derive(Debug, Clone, Copy)]
pub struct Resistance {
    pub total: f64,
    pub concrete: f64,
    pub links: f64,
    /// The shear that crushes the struts. It is infinite where that limit is a part of the concrete's.
    pub struts: f64,
    /// The slope of the struts, where there is a truss with a slope to choose.
    pub cot: Option<f64>,
}

impl Web {
    /// Enters `d` and `z`, and gives the latter.
    pub fn enter_depths(&self, sheet: &mut Sheet) -> f64 {
        given!(sheet, "d" = self.depth, "mm", "effective depth", "effektiv høyde");
        unless_given(sheet, self.arm, define!("z = 0.9 * d", "mm", "", "lever arm", "indre momentarm"))
    }

    pub fn lever_arm(&self) -> f64 {
        self.enter_depths(&mut Sheet::silent())
    }

    /// Enters the geometry as `b_w`, `d`, `z` and `A_sl`, and gives the mean compression `sigma_cp`.
    pub fn enter(&self, sheet: &mut Sheet, rules: &Rules) -> f64 {
        match self.ducts {
            Some(ducts) => ducts.enter(sheet),
            None => given!(
                sheet,
                "b_w" = self.width,
                "mm",
                "least width between the chords",
                "minste bredde mellom gurtene"
            ),
        };
        self.enter_depths(sheet);
        given!(sheet, "A_sl" = self.steel, "mm2", "longitudinal steel in tension", "lengdearmering i strekk");
        given!(sheet, "A_c" = self.area, "m2", "gross area", "brutto areal");
        given!(sheet, "N_Ed" = self.n, "kN", "axial force, positive in tension", "aksialkraft, positiv som strekk");
        if self.prestress == 0.0 {
            return calc!(sheet, "sigma_cp = -N_Ed / A_c", "MPa", "", "mean compression", "midlere trykkspenning");
        }
        given!(sheet, "P" = self.prestress, "kN", "prestress after losses", "spennkraft etter tap");
        rules.enter(sheet, "en1992.gamma_P");
        calc!(sheet, "sigma_cp = (gamma_P * P - N_Ed) / A_c", "MPa", "", "mean compression", "midlere trykkspenning")
    }
}

impl Links {
    pub fn are_inclined(&self) -> bool {
        self.angle < FRAC_PI_2 - 1e-9
    }

    /// Enters `a_sw`, `f_ywd` and, if the links slope, `alpha`. Tells whether they do.
    pub fn enter(&self, sheet: &mut Sheet) -> bool {
        given!(sheet, "a_sw" = self.area, "mm2/m", "area of links per length", "bøyleareal per lengde");
        given!(sheet, "f_ywd" = self.fyd, "MPa", "design strength of the links", "dimensjonerende fasthet for bøylene");
        let sloping = self.are_inclined();
        if sloping {
            given!(sheet, "alpha" = self.angle, "deg", "slope of the links", "bøylenes helning");
        }
        sloping
    }
}

/// Enters `f_ck` and `f_cd` as far as they count in shear, `gamma_c`, and the strength reduction `nu` of cracked concrete.
pub fn enter_concrete(sheet: &mut Sheet, concrete: &Strengths) {
    if concrete.in_shear.fck < concrete.fck {
        sheet.note(|| {
            text!(
                "In shear the concrete counts only with the strengths that go with fck = {} (EN 1992-1-1, 3.1.2).",
                "For skjær regnes betongen bare med fasthetene som svarer til fck = {} (EN 1992-1-1, 3.1.2).",
                amount(concrete.in_shear.fck, "MPa")
            )
        });
    }
    given!(
        sheet,
        "f_ck" = concrete.in_shear.fck,
        "MPa",
        "characteristic cylinder strength",
        "karakteristisk sylinderfasthet"
    );
    given!(sheet, "f_cd" = concrete.in_shear.fcd, "MPa", "design compressive strength", "dimensjonerende trykkfasthet");
    given!(sheet, "gamma_c" = concrete.gamma_c, "", "partial factor for concrete", "materialfaktor for betong");
    calc!(
        sheet,
        "nu = 0.6 * (1 - f_ck / 250 MPa)",
        "",
        WITHOUT_LINKS,
        "strength of concrete cracked in shear",
        "fasthetsreduksjon for betong med skjærriss"
    );
}

/// The shear strength `v_c` without axial force, from `d` and `rho_l` on the sheet.
pub fn strength(sheet: &mut Sheet, rules: &Rules, concrete: &Strengths) -> f64 {
    calc!(sheet, "k = min(1 + sqrt(200 mm / d), 2)", "", WITHOUT_LINKS, "size factor", "størrelsesfaktor");
    rules.enter(sheet, if concrete.fine { "en1992.k_shear_fine" } else { "en1992.k_shear" });
    calc!(
        sheet,
        "v_min = 0.035 * k^1.5 * sqrt(f_ck / 1 MPa) * 1 MPa",
        "MPa",
        WITHOUT_LINKS,
        "least shear strength",
        "minste skjærfasthet"
    );
    calc!(
        sheet,
        "v_c = max(k_2 / gamma_c * k * (100 * rho_l * f_ck / 1 MPa)^(1/3) * 1 MPa, v_min)",
        "MPa",
        WITHOUT_LINKS,
        "shear strength",
        "skjærfasthet"
    )
}

/// Enters the concrete and the web, and gives `V_Rd_c` and `sigma_cp`.
pub fn without_links(sheet: &mut Sheet, rules: &Rules, concrete: &Strengths, web: &Web) -> [f64; 2] {
    enter_concrete(sheet, concrete);
    let compression = web.enter(sheet, rules);
    calc!(
        sheet,
        "rho_l = min(A_sl / (b_w * d), 0.02)",
        "",
        WITHOUT_LINKS,
        "ratio of tension steel",
        "armeringsforhold"
    );
    strength(sheet, rules, concrete);
    rules.enter(sheet, if compression < 0.0 { "en1992.k_tension" } else { "en1992.k_compression" });
    calc!(
        sheet,
        "v_Rd_c = max(v_c + k_1 * min(sigma_cp, 0.2 * f_cd), 0)",
        "MPa",
        WITHOUT_LINKS,
        "with the axial force",
        "med aksialkraften"
    );
    [
        calc!(
            sheet,
            "V_Rd_c = min(v_Rd_c, 0.5 * nu * f_cd) * b_w * d",
            "kN",
            WITHOUT_LINKS,
            "resistance without links",
            "kapasitet uten skjærarmering"
        ),
        compression,
    ]
}

/// Enters the flattest strut that is allowed, as cot θ.
pub fn flattest(sheet: &mut Sheet, rules: &Rules, concrete: &Strengths, compression: f64) -> f64 {
    rules.enter(sheet, if -compression >= concrete.fctk { "en1992.cot_theta_tension" } else { "en1992.cot_theta_max" })
}

/// A given cot θ, or the greatest that is allowed, with a note if that is less.
pub fn allowed_slope(sheet: &mut Sheet, given: f64, flattest: f64) -> f64 {
    if given > flattest {
        sheet.note(|| {
            text!(
                "The given cot θ = {} is lowered to {}, as the axial tension is large.",
                "Oppgitt cot θ = {} er senket til {}, siden aksialstrekket er stort.",
                amount(given, ""),
                amount(flattest, "")
            )
        });
    }
    given.min(flattest)
}

/// Enters the concrete, the web and its resistance `V_Rd`. Without a slope of the struts, the best one is taken.
pub fn resistance(
    sheet: &mut Sheet,
    rules: &Rules,
    strengths: &Strengths,
    web: &Web,
    links: Option<&Links>,
    cot: Option<f64>,
) -> Resistance {
    const CLAUSE: &str = "EN 1992-1-1, 6.2.1";
    let [concrete, compression] = without_links(sheet, rules, strengths, web);
    let Some(links) = links else {
        let total = calc!(sheet, "V_Rd = V_Rd_c", "kN", CLAUSE, "shear resistance", "skjærkapasitet");
        return Resistance { total, concrete, links: 0.0, struts: f64::INFINITY, cot: None };
    };
    let flattest = flattest(sheet, rules, strengths, compression);
    let cot = cot.map(|cot| allowed_slope(sheet, cot, flattest));
    let [links, struts, cot] = truss(sheet, web.prestress > 0.0, links, cot);
    let total =
        calc!(sheet, "V_Rd = max(V_Rd_c, min(V_Rd_s, V_Rd_max))", "kN", CLAUSE, "shear resistance", "skjærkapasitet");
    Resistance { total, concrete, links, struts, cot: Some(cot) }
}

/// `V_Rd_max` of a web that has no links, after [`without_links`].
pub fn crushing_without_links(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "V_Rd_max = 0.5 * b_w * d * nu * f_cd",
        "kN",
        WITHOUT_LINKS,
        "resistance of the struts",
        "trykkbruddkapasitet"
    )
}

/// `V_Rd_s`, `V_Rd_max` and cot θ, after [`without_links`] and [`flattest`]. Without a slope, the best one is taken.
pub fn truss(sheet: &mut Sheet, prestressed: bool, links: &Links, cot: Option<f64>) -> [f64; 3] {
    let sloping = links.enter(sheet);
    sheet.calc(if prestressed {
        define!(
            "alpha_cw = max(min(1 + max(sigma_cp, 0) / f_cd, 1.25, 2.5 * (1 - sigma_cp / f_cd)), 0)",
            "",
            WITH_LINKS,
            "factor for the compression",
            "faktor for trykkspenningen"
        )
    } else {
        define!("alpha_cw = 1", "", WITH_LINKS, "factor for the compression", "faktor for trykkspenningen")
    });
    let best = match sloping {
        true => define!(
            "c_theta = min(sqrt(max(alpha_cw * b_w * nu * f_cd / (a_sw * f_ywd * sin(alpha)) - 1, 1)), c_theta_max)",
            "",
            WITH_LINKS,
            "cot θ of the struts",
            "cot θ for trykkdiagonalene"
        ),
        false => define!(
            "c_theta = min(sqrt(max(alpha_cw * b_w * nu * f_cd / (a_sw * f_ywd) - 1, 1)), c_theta_max)",
            "",
            WITH_LINKS,
            "cot θ of the struts",
            "cot θ for trykkdiagonalene"
        ),
    };
    let cot = unless_given(sheet, cot, best);
    if sloping {
        return [
            calc!(
                sheet,
                "V_Rd_s = a_sw * z * f_ywd * (c_theta * sin(alpha) + cos(alpha))",
                "kN",
                WITH_LINKS,
                "resistance of the links",
                "bøylenes kapasitet"
            ),
            calc!(
                sheet,
                "V_Rd_max = alpha_cw * b_w * z * nu * f_cd * (c_theta + 1 / tan(alpha)) / (1 + c_theta^2)",
                "kN",
                WITH_LINKS,
                "resistance of the struts",
                "trykkbruddkapasitet"
            ),
            cot,
        ];
    }
    [
        calc!(
            sheet,
            "V_Rd_s = a_sw * z * f_ywd * c_theta",
            "kN",
            WITH_LINKS,
            "resistance of the links",
            "bøylenes kapasitet"
        ),
        calc!(
            sheet,
            "V_Rd_max = alpha_cw * b_w * z * nu * f_cd / (c_theta + 1 / c_theta)",
            "kN",
            WITH_LINKS,
            "resistance of the struts",
            "trykkbruddkapasitet"
        ),
        cot,
    ]
}

/// `T_Rd_c`, with the tube's `A_k` and `t_ef` on the sheet.
pub fn cracking_torque(sheet: &mut Sheet, concrete: &Strengths) -> f64 {
    given!(sheet, "f_ctd" = concrete.in_shear.fctd, "MPa", "design tensile strength", "dimensjonerende strekkfasthet");
    calc!(sheet, "T_Rd_c = 2 * A_k * t_ef * f_ctd", "kNm", TORSION, "cracking torque", "rissmoment i torsjon")
}

/// `T_Rd_max`, with the tube, the concrete, `alpha_cw` and `c_theta` on the sheet.
pub fn crushing_torque(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "T_Rd_max = 2 * nu * alpha_cw * f_cd * A_k * t_ef / (c_theta + 1 / c_theta)",
        "kNm",
        TORSION,
        "torque that crushes the struts",
        "trykkbruddkapasitet i torsjon"
    )
}

/// The tension `N_T` that the torque `T_Ed` puts in the longitudinal steel.
pub fn torsion_tie(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "N_T = abs(T_Ed) * u_k * c_theta / (2 * A_k)",
        "kN",
        TORSION,
        "longitudinal tension from the torque",
        "strekk i lengderetningen fra torsjon"
    )
}

/// The utilisations of the links and of the struts under `T_Ed` and `V_Ed` together, after [`truss`].
/// `wall` is the area per length of the closed legs in one wall.
pub fn interaction(sheet: &mut Sheet, wall: f64, web: &Web) -> [f64; 2] {
    given!(sheet, "a_st" = wall, "mm2/m", "closed links in each wall", "lukkede bøyler i hver vegg");
    calc!(
        sheet,
        "T_Rd_s = 2 * A_k * a_st * f_ywd * c_theta",
        "kNm",
        TORSION,
        "torque that the links carry",
        "bøylenes torsjonskapasitet"
    );
    if web.ducts.is_some() {
        calc!(
            sheet,
            "T_Rd_max = 2 * nu * alpha_cw * f_cd * A_k * t_ef * b_w / b_w_0 / (c_theta + 1 / c_theta)",
            "kNm",
            TORSION,
            "torque that crushes the struts, with the walls narrowed as the web is",
            "trykkbruddkapasitet i torsjon, med veggene redusert som steget"
        );
    } else {
        crushing_torque(sheet);
    }
    [
        calc!(
            sheet,
            "u_s = abs(T_Ed) / T_Rd_s + abs(V_Ed) / V_Rd_s",
            "",
            TORSION,
            "utilisation of the links",
            "utnyttelse av bøylene"
        ),
        calc!(
            sheet,
            "u_max = abs(T_Ed) / T_Rd_max + abs(V_Ed) / V_Rd_max",
            "",
            TORSION,
            "utilisation of the struts",
            "utnyttelse av trykkdiagonalene"
        ),
    ]
}
