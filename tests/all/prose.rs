//! Verdicts and conditions in prose. By hand, the HE 650 A of S275 has M_pl,Rd = 1534 kNm, and each kN/m of load gives
//! 1.35 × 17.65² / 8 = 52.57 kNm: 80 kN/m uses 2.74 of it, and 20 kN/m uses 0.69.

use crate::support::{Folder, results};

const HEAVY: u32 = 80;
const LIGHT: u32 = 20;

/// A beam under a load in kN/m, with a scenario that halves it, and a text on the summary.
fn beam(load: u32, more_checks: &str, text: &str) -> String {
    format!(
        "parameters: {{q: {load} kN/m}}
materials: {{steel: {{type: steel, fy: 275}}}}
sections: {{s: {{material: steel, shape: profile, name: HE 650 A}}}}
girders: {{b: {{spans: [17.65], section: s}}}}
supports: {{b.0: {{fix: [ux, uy, uz, rx]}}, b.1: {{fix: [uy, uz, rx]}}}}
load_cases: {{G: {{loads: [{{type: line, member: b, qz: -q}}]}}}}
checks:
  b: {{type: steel, member: b, restraint_top: continuous, support_stiffeners: rigid}}
  {more_checks}
scenarios:
  light: {{set: {{q: 10 kN/m}}}}
  glance: {{set: {{q: 10 kN/m}}, checks: b.bending}}
report:
  text:
    summary: |
      {}
",
        text.replace('\n', "\n      ")
    )
}

const WELDS: &str = "welds: {type: not_checked, reason: their size is not known}";

fn warnings(yaml: &str) -> Vec<String> {
    serde_json::from_value(results(yaml)["warnings"].clone()).unwrap()
}

#[track_caller]
fn says(report: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(report.contains(phrase), "no “{phrase}” in {report:.1500}");
    }
}

#[test]
fn verdicts_are_quoted_and_words_chosen_in_the_language_of_the_report() {
    let text = "Bending {{ checks.b.bending.verdict }}. Shear {{ checks.b.shear.verdict }}. Both {{ checks.b.verdict | plural }}.
Welds {{ checks.welds.verdict | plural }}. All {{ verdict }}. Light {{ light: checks.b.verdict }}.
Glance {{ glance: checks.b.bending.verdict }}. Its beam {{ glance: checks.b.verdict }}. Its whole {{ glance: verdict }}.

It is {{ if checks.b passes }}sound{{ else if checks.b.bending.utilisation > 2 and q >= 0.08 MN/m }}far too weak{{ else }}weak{{ end }}.
{{ if not light: checks.b fails or checks.welds passes }}
A lighter deck {{ if q < 0 }}floats{{ end }} helps.
{{ end }}
The end.";
    let yaml = beam(HEAVY, WELDS, text);
    assert_eq!(warnings(&yaml), [""; 0]);
    let english = [
        "Bending fails. Shear passes. Both fail. Welds are not checked. All fails. Light passes.",
        "Glance passes. Its beam is not fully checked. Its whole is not fully checked.",
        "It is far too weak. A lighter deck helps. The end.",
    ];
    says(&Folder::new(&yaml).report(), &english);
    let norwegian = Folder::new(&format!("spenn: 1\nproject: {{title: Test, language: nb}}\n{yaml}")).report();
    says(&norwegian, &["Bending er ikke oppfylt. Shear er oppfylt.", "Welds er ikke kontrollert."]);
}

#[test]
fn what_is_not_checked_never_gets_the_words_of_a_pass() {
    let careless = beam(
        LIGHT,
        WELDS,
        "The welds are {{ if checks.welds fails }}weak{{ else }}adequate{{ end }}. All {{ verdict }}.",
    );
    let warned = warnings(&careless);
    assert!(warned.len() == 1 && warned[0].contains("checks.welds is open"), "{warned:?}");
    says(&Folder::new(&careless).report(), &["The welds are (undecided). All is not fully checked."]);

    for careful in [
        "{{ if checks.welds passes }}adequate{{ else }}unproven{{ end }}",
        "{{ if checks.welds fails }}weak{{ else if checks.welds is open }}unproven{{ else }}adequate{{ end }}",
        "{{ if checks.welds.utilisation < 1 }}adequate{{ else if checks.welds is open }}unproven{{ end }}",
    ] {
        assert_eq!(warnings(&beam(LIGHT, WELDS, careful)), [""; 0], "{careful}");
    }
    for relied_on in
        ["checks.welds passes", "not checks.welds fails", "checks.welds.utilisation <= 1", "project passes"]
    {
        assert_eq!(warnings(&beam(LIGHT, WELDS, &format!("{{{{ expect {relied_on} }}}}"))).len(), 1, "{relied_on}");
    }
}

#[test]
fn a_condition_that_no_longer_holds_is_a_warning_on_the_summary() {
    let text =
        "First line.\nNothing need be done. {{ expect checks.b passes and checks.b.bending.utilisation < 70 % }}";
    assert_eq!(warnings(&beam(LIGHT, "", text)), [""; 0]);
    assert_eq!(warnings(&beam(LIGHT + 1, "", text)).len(), 1);
    let stale = beam(HEAVY, "", text);
    says(&Folder::new(&stale).report(), &["project.yaml, line 19: The text relies on “checks.b passes and"]);
    let acknowledged =
        format!("{stale}acknowledge: [{{warning: stale_text, at: report.text.summary, reason: a draft}}]");
    assert_eq!(warnings(&acknowledged), [""; 0]);
}

#[test]
fn a_typed_verdict_that_its_utilisation_contradicts_is_warned_of() {
    let with_quote =
        |load, text: &str| warnings(&beam(load, "", &text.replace('#', "{{ checks.b.bending.utilisation }}")));
    for text in [
        "The beam is **adequate**. It passes in bending at #.",
        "It is used to #, which is OK.",
        "Bjelken holder med #.",
    ] {
        let warned = with_quote(HEAVY, text);
        assert!(warned.len() == 1 && warned[0].contains("b.bending, which fails"), "{text}: {warned:?}");
        assert_eq!(with_quote(LIGHT, text), [""; 0], "{text}");
    }
    assert_eq!(with_quote(LIGHT, "It fails at #.").len(), 1);
    for sound in [
        "It is not adequate at #.",
        "It passes in shear, but bending reaches #.",
        "Shear passes. Bending reaches #.",
        "- Shear passes\n- Bending reaches #",
        "It would pass at less than #.",
        "It {{ checks.b.shear.verdict }} in shear beside # in bending.",
    ] {
        assert_eq!(with_quote(HEAVY, sound), [""; 0], "{sound}");
    }
}

#[test]
fn a_quoted_use_class_says_when_it_is_provisional() {
    let text = "The class is {{ classification.class }}.
It is {{ if classification.class is provisional }}unsure{{ else if classification.class is Bk10 }}certain{{ end }}.";
    let rated = |stretch: &str| {
        let traffic = "rules: {combinations: R412}\ntraffic: {road: {along: b, vehicle: Bk10, share: 0.1}}
waive: [{member: b, topic: torsion, reason: the deck spreads a single wheel}]\n";
        let yaml = beam(LIGHT, "", text).replace("continuous,", &format!("continuous, {stretch}"));
        Folder::new(&format!("{traffic}{yaml}")).report()
    };
    says(&rated(""), &["The class is Bk10. It is certain."]);
    says(&rated("to: 2,"), &["The class is Bk10 (provisional). It is unsure."]);
}

#[test]
fn parameters_may_have_the_names_of_the_keywords() {
    let yaml = beam(LIGHT, "", "From {{ verdict }} to {{ end }}.").replace("{q: 20", "{verdict: 2 m, end: 3 m, q: 20");
    says(&Folder::new(&yaml).report(), &["From 2 m to 3 m."]);
}

#[test]
fn a_wrong_condition_stops_the_build_with_its_line() {
    let deep = "{{ if q > 0 }}".repeat(17);
    let faults = [
        ("{{ checks.b.bendng.verdict }}", "b.bending"),
        ("{{ if checks.c passes }}a{{ end }}", "check"),
        ("{{ if checks.b }}a{{ end }}", "is no condition"),
        ("{{ if checks.b passes }}a", "is not closed"),
        ("{{ if q > 0 }}a{{ else }}b{{ else if q < 0 }}c{{ end }}", "follows no `if`"),
        ("{{ expect q > 3 m }}", "cannot be compared"),
        ("{{ expect q passes }}", "has no verdict"),
        ("{{ glance: checks.b.shear.verdict }}", "only the checks under its `checks`"),
        ("{{ classification.class }}", "no use classes"),
        ("{{ verdict | mm }}", "plural"),
        (&deep, "16 levels"),
    ];
    for (text, cause) in faults {
        let run = Folder::new(&beam(LIGHT, "", &format!("First line.\n{text}"))).run(&["build", "project.yaml"]);
        assert!(run.code == 2 && run.err.contains(cause) && run.err.contains("project.yaml:19"), "{text}: {}", run.err);
    }
}
