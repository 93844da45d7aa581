//! A project's own templates, logo, font and company.

use super::{bridge, picture};
use crate::support::{Folder, path};

const OWN: &str = "report: {templates: own}\n";

#[track_caller]
fn refusal(folder: &Folder, project: &str) -> String {
    let run = folder.run(&["build", project]);
    assert_eq!(run.code, 2, "{}", run.err);
    run.err
}

fn written_out(folder: &Folder) {
    assert_eq!(folder.run(&["templates", "own"]).code, 0);
}

#[test]
fn the_templates_as_written_out_give_the_same_report() {
    let yaml = bridge(2.0, "Words.");
    let (plain, folder) = (Folder::new(&yaml), Folder::new(&format!("{yaml}  templates: own\n")));
    written_out(&folder);
    let body = |report: String| report.rsplit_once("Input and program").unwrap().0.to_owned();
    let [own, built_in] = [&folder, &plain].map(|folder| body(folder.report()));
    // The list of files is longer, and may add a page.
    let words =
        |text: &str| Vec::from_iter(text.split("Page ").map(|page| page.splitn(4, ' ').last().unwrap().to_owned()));
    assert_eq!(words(&own), words(&built_in));
    folder.write("own/cover.typ", "Mine");
    assert_eq!(folder.run(&["templates", "own"]).code, 2);
    assert_eq!(folder.read("own/cover.typ"), b"Mine");
}

#[test]
fn one_template_is_replaced_and_values_stay_text() {
    let yaml = bridge(2.0, "Words.").replace("title: Test", "title: '#panic() *bold* $x$ \"'");
    let folder = Folder::new(&format!("{yaml}  templates: own\n"));
    folder.write("own/cover.typ", "Own cover of #{{ project.title }}; with #{{ summary.passed }}; passed");
    // The summary's links then lead nowhere, which must not stop the report.
    folder.write("own/checks.typ", "");
    let report = folder.report();
    assert!(report.contains("Own cover of #panic() *bold* $x$ \" with 2 passed"), "{report}");
    assert!(!folder.read("project.pdf").windows(8).any(|bytes| bytes == b"spenn:at"));
    assert!(report.contains("Every check passes") && !report.contains("CALCULATION REPORT"), "{report}");
}

#[test]
fn a_logo_a_font_and_the_company_are_shown() {
    let folder =
        Folder::new("report: {logo: logo.svg, font: text.otf, company: {name: Spans Ltd, details: [1 Quay Street]}}");
    folder.write("logo.svg", picture("Logoword"));
    // One of typst's own fonts under another name, so that it can only have come from the file.
    let swap = |mut font: Vec<u8>, [old, new]: [Vec<u8>; 2]| {
        while let Some(i) = font.windows(old.len()).position(|window| window == old) {
            font[i..i + old.len()].copy_from_slice(&new);
        }
        font
    };
    let font = typst_assets::fonts().find(|font| font.windows(14).any(|name| name == b"DejaVuSansMono")).unwrap();
    let names = ["DejaVu", "Ownfnt"];
    let wide = names.map(|name| name.encode_utf16().flat_map(u16::to_be_bytes).collect());
    folder.write("text.otf", swap(swap(font.to_vec(), names.map(Vec::from)), wide));
    let report = folder.report();
    assert!(report.contains("Logoword") && report.contains("Spans Ltd 1 Quay Street"), "{report}");
    assert!(folder.read("project.pdf").windows(15).any(|name| name == b"+OwnfntSansMono"));

    folder.write("text.otf", "no font");
    folder.write("logo.svg", "no picture");
    let said = refusal(&folder, "project.yaml");
    assert!(said.contains("no TTF or OTF font") && said.contains("no PNG, JPEG or SVG"), "{said}");
}

#[test]
fn an_error_names_the_template_and_its_line() {
    let head = "{// A comment\nof two lines. //}\n{% for i in range(5) %}\n  #{{ {\"a\": {\"b\": \"}}\"}}.a.b -}}\n\n{% endfor %}\n";
    let faults = [
        ("{{ project.titel }}", "undefined"),
        ("{% iff since %}", "iff"),
        ("{{ project.title|nothing }}", "nothing"),
        ("{% include \"none.typ\" %}", "none.typ"),
        ("#nothing({{ project.title }})", "unknown variable: nothing"),
        ("#text({{ project.title }}", "unclosed delimiter"),
        ("#import \"style.typ\": *; #verdict(\"maybe\")", "maybe"),
        ("{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}", "limit"),
    ];
    for (fault, cause) in faults {
        let folder = Folder::new(OWN);
        folder.write("own/cover.typ", format!("{head}{fault}\nThe end.\n"));
        let said = refusal(&folder, "project.yaml");
        assert!(said.contains("in the template cover.typ, line 7") && said.contains(cause), "{fault}: {said}");
        assert!(said.contains(fault), "{said}");
    }
}

#[test]
fn an_error_in_a_macro_is_found_in_the_macro() {
    let folder = Folder::new(&format!("{}  templates: own\n", bridge(2.0, "Words.")));
    written_out(&folder);
    let exhibits = String::from_utf8(folder.read("own/exhibits.typ")).unwrap();
    let line = exhibits.lines().position(|line| line.contains("macro topic(")).unwrap() + 1;
    for fault in ["#nothing()", "{{ topic.nothing }}"] {
        let mut lines: Vec<_> = exhibits.lines().collect();
        lines.insert(line, fault);
        folder.write("own/exhibits.typ", lines.join("\n"));
        let said = refusal(&folder, "project.yaml");
        assert!(said.contains(&format!("in the template exhibits.typ, line {}", line + 1)), "{said}");
    }
}

#[test]
fn a_template_reads_the_projects_files_and_the_report_carries_them() {
    let folder = Folder::new(OWN);
    let cover = "{% from \"macros.typ\" import greet %}\n#import \"parts/more.typ\": word\n{{ greet() }} #word #image(\"stamp.svg\")";
    folder.write("own/cover.typ", cover);
    folder.write("own/macros.typ", "{% macro greet() %}Frommacro{% endmacro %}");
    folder.write("own/parts/more.typ", "#let word = read(\"word.txt\")");
    folder.write("own/parts/word.txt", "Fromtext");
    folder.write("stamp.svg", picture("Fromstamp"));
    let report = folder.report();
    for word in ["Frommacro", "Fromtext", "Fromstamp", "own/macros.typ", "own/parts/word.txt", "stamp.svg"] {
        assert!(report.contains(word), "no {word} in {report}");
    }
    folder.write("own/parts/more.typ", "\n#let word = nothing");
    assert!(refusal(&folder, "project.yaml").contains("in the template parts/more.typ, line 2"));
}

#[test]
fn a_template_reads_nothing_outside_the_projects_folder() {
    let folder = Folder::new("");
    let project =
        |report: &str| folder.write("inner/project.yaml", format!("spenn: 1\nproject: {{title: Test}}\n{report}"));
    project(OWN);
    folder.write("outside.txt", "Outsideword");
    let absolute = folder.path().join("outside.txt").display().to_string().replace('\\', "/");
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(&absolute, folder.path().join("inner/link.txt")).unwrap();
    }
    for name in ["../outside.txt", "../../outside.txt", &absolute, "link.txt"] {
        for cover in [format!("#read(\"{name}\")"), format!("{{% include \"{name}\" %}}")] {
            folder.write("inner/own/cover.typ", &cover);
            let said = refusal(&folder, "inner/project.yaml");
            assert!(
                said.contains("cover.typ, line 1") && said.contains("inside the project's folder"),
                "{cover}: {said}"
            );
        }
    }
    folder.write("own/cover.typ", "Outside");
    folder.write("logo.svg", picture("Outside"));
    for report in ["report: {templates: ../own}", "report: {logo: ../logo.svg}"] {
        project(report);
        assert!(refusal(&folder, "inner/project.yaml").contains("outside the project's folder"));
    }
}

#[test]
fn a_link_leads_to_the_page_of_its_label() {
    let folder = Folder::new(OWN);
    let cover = "#import \"style.typ\": *\n#link(<far>)[Go] #pagebreak() Between #pagebreak() #block[There] <far>";
    folder.write("own/cover.typ", cover);
    folder.report();
    let pdf = lopdf::Document::load_mem(&folder.read("project.pdf")).unwrap();
    let pages = pdf.get_pages();
    let [link] = pdf.get_page_annotations(pages[&1]).unwrap()[..] else { panic!("not one link") };
    let target = link.get_deref(b"Dest", &pdf).unwrap().as_array().unwrap();
    assert_eq!(target[0].as_reference().unwrap(), pages[&3]);
}

#[test]
fn the_manual_names_every_variable() {
    let more = "  templates: own\ncondition: [{finding: Rust}]\n";
    let yaml = bridge(2.0, "Words.").replace("title: Test", "title: Test, revisions: [{revision: A}]");
    let folder = Folder::new(&(yaml + more));
    let keys = "{% macro keys(value) %}\
        {% if value is mapping %}{% for key in value %} {{ key|safe }} {{ keys(value[key]) }}{% endfor %}\
        {% elif value is sequence and value is not string %}{% for item in value %}{{ keys(item) }}{% endfor %}{% endif %}\
        {% endmacro %}\n\
        {% for key in keys([project, summary, condition, program, topics])|split|unique %} key:{{ key|safe }} {% endfor %}";
    folder.write("own/analysis.typ", keys);
    folder.write("own/checks.typ", keys);
    let (report, manual) = (folder.report(), std::fs::read_to_string(path("docs/templates.md")).unwrap());
    let mut keys: Vec<_> = report.split(' ').filter_map(|word| word.strip_prefix("key:")).collect();
    assert!(keys.contains(&"numbers_math") && keys.contains(&"legend"), "{keys:?}");
    keys.retain(|key| !manual.contains(&format!("`{key}`")) && !manual.contains(&format!(".{key}`")));
    assert!(keys.is_empty(), "docs/templates.md lacks {keys:?}");
}
