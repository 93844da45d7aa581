//! The words, plots and tables of a web study.

use super::girder::Girder;
use super::sag::{Cracked, Sag};
use super::segments::{Segment, governing};
use super::stresses::{Place, Stresses};
use crate::calc::search::greatest;
use crate::calc::{Text, amount, text};
use crate::exhibit::{Axis, Cell, Column, Exhibit, Plot, Style, Table};

/// The most rows in a table. Beyond that, the worst of each few segments is listed.
const ROWS: usize = 30;
/// The V-γ curves that are drawn.
const CURVES: usize = 5;

/// An empty plot along the girder, with the supports that lie among these places.
fn along(girder: &Girder, caption: Text, y: Axis, places: impl Iterator<Item = f64>) -> Plot {
    let x = Axis::new(text!("distance along {}", "avstand langs {}", girder.member.name.text), "m");
    let [from, to] = places.fold([f64::MAX, f64::MIN], |[from, to], x| [from.min(x), to.max(x)]);
    let stations = girder.member.spans.iter().copied().filter(|x| (from - 1e-6..to + 1e-6).contains(x)).collect();
    Plot { stations, aspect: 0.34, ..Plot::new(caption, x, y) }
}

fn table(caption: Text, symbols: &[(&str, &str)], count: usize) -> (Table, usize) {
    let group = count.div_ceil(ROWS).max(1);
    let caption = match group {
        1 => caption,
        _ => text!(
            "{}. The worst of every {} segments is listed",
            "{}. Det verste av hver {} segmenter er vist",
            caption,
            group
        ),
    };
    (Table::new(caption, symbols.iter().map(|(symbol, unit)| Column::symbol(symbol, unit))), group)
}

pub fn method(girder: &Girder, reference: usize) -> Exhibit {
    let reduced = text!(
        "The reduced shear is that in the concrete: normal to the line of centroids, and after what the tendons take. The stresses are those of the gross section, with the tendons' force in each stage. Each segment has a V-γ curve under its permanent moment and axial force in the stage {}. Nothing here has partial factors, and torsion, transverse bending and the stresses at anchors are left out.",
        "Redusert skjærkraft er den i betongen: normalt på tyngdepunktslinjen, og etter det kablene tar. Spenningene gjelder bruttotverrsnittet, med spennkraften i hver fase. Hvert segment har en V-γ-kurve under sitt permanente moment og sin aksialkraft i fasen {}. Ingenting her har partialfaktorer, og torsjon, tverrbøyning og spenninger ved forankringer er utelatt.",
        girder.stage_name(reference)
    );
    let traffic = girder.traffic.map(|entry| {
        text!(
            "The traffic {} stands where it gives the greatest shear, on the finished structure.",
            "Trafikken {} står der den gir størst skjærkraft, på den ferdige konstruksjonen.",
            girder.solved.loading.moving[entry].name.text
        )
    });
    let added = girder.added_shear.iter().map(|[_, shear]| *shear).reduce(f64::max).map(|most| {
        text!(
            "A given shear of up to {} is added to that of the finished structure, as traffic.",
            "En oppgitt skjærkraft på inntil {} er lagt til i den ferdige konstruksjonen, som trafikk.",
            amount(most, "kN")
        )
    });
    Exhibit::Paragraph(Text::list([reduced].into_iter().chain(traffic).chain(added), " "))
}

pub fn stresses(girder: &Girder, stresses: &Stresses) -> Vec<Exhibit> {
    let line =
        |places: &[Place], of: fn(&Place) -> f64| Vec::from_iter(places.iter().map(|place| [place.x, of(place)]));
    let Some((stage, worst)) = stresses.peak(|place| &place.worst) else { return Vec::new() };
    let empty = |caption: Text| {
        let places = stresses.0.iter().flat_map(|(_, places)| places).map(|place| place.x);
        Plot { levels: vec![worst.worst.f_cr], ..along(girder, caption, Axis::new(Text::same("σ₁"), "MPa"), places) }
    };
    let mut lasting = empty(text!(
        "Principal tension at the centroid under the permanent forces. The level line is the cracking stress",
        "Hovedstrekk i tyngdepunktet under permanente krefter. Den vannrette linjen er risspenningen"
    ));
    let mut service = empty(text!(
        "Principal tension in the stage {}, with any traffic. The level line is the cracking stress",
        "Hovedstrekk i fasen {}, med eventuell trafikk. Den vannrette linjen er risspenningen",
        girder.stage_name(stage)
    ));
    for (own, places) in &stresses.0 {
        lasting.add(Text::same(girder.stage_name(*own)), Style::Line, line(places, |place| place.permanent.sigma_1));
        if *own == stage {
            service.add(
                text!("at the centroid", "i tyngdepunktet"),
                Style::Line,
                line(places, |place| place.service.sigma_1),
            );
            service.add(
                text!("at the worst level", "i verste nivå"),
                Style::Line,
                line(places, |place| place.worst.sigma_1),
            );
        }
    }
    vec![lasting.into(), service.into()]
}

pub fn segments(girder: &Girder, segments: &[Segment], stage: usize) -> Vec<Exhibit> {
    let name = girder.stage_name(stage);
    let caption = text!(
        "The reduced shear in the stage {}, against the shear that cracks each segment and the most that it carries",
        "Redusert skjærkraft i fasen {}, mot skjærkraften som gir riss i hvert segment og den største det bærer",
        name
    );
    let axis = Axis::new(text!("size of the shear", "skjærkraftens størrelse"), "kN");
    let mut shear =
        Plot { aspect: 0.45, ..along(girder, caption, axis, segments.iter().flat_map(|own| own.piece.ends)) };
    let mut add = |label: Text, of: fn(&Segment) -> Option<f64>| {
        shear.add(label, Style::Line, segments.iter().filter_map(|own| Some([own.piece.middle(), of(own)?])));
    };
    add(text!("permanent", "permanent"), |own| Some(own.permanent.vz.abs()));
    if girder.has_traffic() {
        add(text!("with traffic", "med trafikk"), |own| Some(own.service));
    }
    add(text!("cracking, elastic", "riss, elastisk"), |own| Some(own.elastic.v_cr));
    add(text!("peak, MCFT", "største, MCFT"), |own| Some(own.peak().unwrap_or(0.0)));

    let caption = text!(
        "The middles of the segments in the stage {}: the permanent shear and that with traffic, the permanent stresses at the centroid, and the shears at cracking and at the peak",
        "Midt i segmentene i fasen {}: permanent skjærkraft og den med trafikk, permanente spenninger i tyngdepunktet, og skjærkraft ved riss og på toppen av kurven",
        name
    );
    let symbols = [
        ("x", "m"),
        ("V_G", "kN"),
        ("V_k", "kN"),
        ("sigma_x", "MPa"),
        ("tau_el", "MPa"),
        ("sigma_1", "MPa"),
        ("sigma_2", "MPa"),
        ("V_cr_el", "kN"),
        ("V_cr", "kN"),
        ("V_u", "kN"),
    ];
    let (mut table, group) = table(caption, &symbols, segments.len());
    for own in segments.chunks(group).filter_map(|few| greatest(few, |own| own.service / own.elastic.v_cr.max(1e-9))) {
        let elastic = own.elastic;
        let known = [own.piece.middle(), own.permanent.vz.abs(), own.service, elastic.sigma_x, elastic.tau];
        let known = known.into_iter().chain([elastic.sigma_1, elastic.sigma_2, elastic.v_cr]).map(Cell::Result);
        table.row(known.chain([own.cracking(), own.peak()].map(|shear| shear.map_or(Cell::Empty, Cell::Result))));
    }
    [shear.into(), table.into()].into_iter().chain(curves(segments).map(Exhibit::from)).collect()
}

/// The governing curve, and others from the weakest segment to the strongest.
fn curves(segments: &[Segment]) -> Option<Plot> {
    let mut solved: Vec<_> = segments.iter().filter_map(|own| Some((own, own.peak()?))).collect();
    solved.sort_by(|a, b| a.1.total_cmp(&b.1));
    let last = solved.len().checked_sub(1)?;
    let spread = (0..CURVES - 1).map(|i| solved[last * i / (CURVES - 2)].0);
    let mut shown: Vec<_> = spread.chain(governing(segments).map(|(own, _)| own)).collect();
    shown.sort_by(|a, b| a.piece.middle().total_cmp(&b.piece.middle()));
    shown.dedup_by_key(|own| own.piece.middle());
    let mut plot = Plot::new(
        text!("The V-γ curves of some segments, up to their peaks", "V-γ-kurver for noen segmenter, fram til toppen"),
        Axis::new(text!("Shear strain γ", "Skjærtøyning γ"), "‰"),
        Axis::new(text!("Shear force V", "Skjærkraft V"), "kN"),
    );
    for (own, response) in shown.into_iter().filter_map(|own| Some((own, own.response.as_ref().ok()?))) {
        let rising = response.curve.states.iter().take_while(|state| state.web.eps_1 <= response.curve.peak.web.eps_1);
        let points = [[0.0; 2]].into_iter().chain(rising.map(|state| [state.web.gamma(), state.shear]));
        plot.add(text!("x = {}", "x = {}", amount(own.piece.middle(), "m")), Style::Line, points);
    }
    Some(Plot { aspect: 0.42, ..plot })
}

fn calibration(cracked: &[Cracked]) -> Table {
    let caption = text!(
        "The states with the observed crack widths. χ is the share of the stiffness that is left under the state's own shear, and the last column gives this strain under the real shear",
        "Tilstandene med observerte rissvidder. χ er gjenværende andel av stivheten under tilstandens egen skjærkraft, og siste kolonne gir samme tøyning under virkelig skjærkraft"
    );
    let symbols = [
        ("x", "m"),
        ("L", "m"),
        ("w", "mm"),
        ("theta", "deg"),
        ("f_v", "MPa"),
        ("V_w", "kN"),
        ("gamma_0", "‰"),
        ("gamma_w", "‰"),
        ("chi", ""),
        ("chi_V", ""),
    ];
    let (mut table, group) = table(caption, &symbols, cracked.len());
    for own in cracked.chunks(group).filter_map(|few| greatest(few, |own| own.state.web.gamma())) {
        let (web, [from, to]) = (own.state.web, own.piece.ends);
        let state = [own.piece.middle(), to - from, web.width, web.theta(), own.link_stress, own.state.shear];
        let strains = [own.uncracked, web.gamma(), own.stiffness, own.stiffness * own.shear / own.state.shear];
        table.row(state.into_iter().chain(strains).map(Cell::Result));
    }
    table
}

pub fn sag(girder: &Girder, sag: &Sag) -> Vec<Exhibit> {
    let words = text!(
        "Each cracked segment takes the shear strain of the state that has its observed crack width, in the direction of its permanent shear. What that adds to the frame's own shear strain γ₀, which includes its creep, is imposed on the elastic frame. This is a calibration and no prediction: it says what sag goes with the cracks, and not what opened them. The checks do not include the restraint forces.",
        "Hvert risset segment får skjærtøyningen i tilstanden som har den observerte rissvidden, i retning av den permanente skjærkraften. Det dette legger til rammens egen skjærtøyning γ₀, som inkluderer kryp, påføres den elastiske rammen. Dette er en kalibrering og ingen prognose: den sier hvilken nedbøyning som hører til rissene, ikke hva som åpnet dem. Tvangskreftene inngår ikke i kontrollene."
    );
    let [whole, open] = &sag.shear;
    let line =
        |value: &dyn Fn(usize) -> f64| Vec::from_iter(sag.distances.iter().enumerate().map(|(i, x)| [*x, value(i)]));
    // `base` is what the girder has beside the shear strain of the cracked segments.
    let plot = |caption: Text, base: &dyn Fn(usize) -> f64| {
        let axis = Axis::new(text!("vertical displacement", "vertikal forskyvning"), "mm");
        let mut plot = Plot { aspect: 0.42, ..along(girder, caption, axis, sag.distances.iter().copied()) };
        if let Some([least, most]) = &sag.range {
            let outline =
                line(&|i| base(i) + least[i]).into_iter().chain(line(&|i| base(i) + most[i]).into_iter().rev());
            plot.add(text!("range of the crack widths", "spennet i rissvidder"), Style::Band, outline);
        }
        plot.add(text!("uncracked", "urisset"), Style::Line, line(&|i| base(i) + whole[i]));
        plot.add(text!("cracked", "risset"), Style::Line, line(&|i| base(i) + open[i]));
        for (i, shear) in sag.deepest().into_iter().flat_map(|i| [(i, whole[i]), (i, open[i])]) {
            plot.labels.push(([sag.distances[i], base(i) + shear], amount(1e3 * (base(i) + shear), "")));
        }
        Exhibit::from(plot)
    };
    let stage = girder.stage_name(sag.inspection.stage);
    let total = match sag.inspection.since {
        Some(since) => text!(
            "The whole displacement from {} to {}",
            "Hele forskyvningen fra {} til {}",
            girder.stage_name(since),
            stage
        ),
        None => text!("The whole displacement in the stage {}", "Hele forskyvningen i fasen {}", stage),
    };
    vec![
        Exhibit::Heading(text!("Sag from the observed cracks", "Nedbøyning fra observerte riss")),
        Exhibit::Paragraph(words),
        calibration(&sag.cracked).into(),
        plot(
            text!(
                "The displacement from shear in the cracked segments",
                "Forskyvningen fra skjær i de rissede segmentene"
            ),
            &|_| 0.0,
        ),
        plot(total, &|i| sag.staged[i] - whole[i]),
    ]
}
