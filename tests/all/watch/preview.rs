//! The preview's server.

use super::bridge;
use super::session::{Session, client};
use crate::support::{Folder, path};
use serde_json::{Value, json};

fn get(address: &str, path: &str) -> Value {
    client().get(format!("{address}/{path}")).call().unwrap().body_mut().read_json().unwrap()
}

fn report(address: &str) -> Value {
    get(address, "state")["report"].take()
}

/// The links on each page of a report.
fn links(address: &str, report: &Value) -> Vec<Vec<Value>> {
    let on_page = |page: &Value| {
        let layer = get(address, &format!("layers/{}", page["layer"].as_str().unwrap()));
        layer["links"].as_array().unwrap().clone()
    };
    report["pages"].as_array().unwrap().iter().map(on_page).collect()
}

fn page_names(address: &str) -> Vec<String> {
    report(address)["pages"].as_array().unwrap().iter().map(|page| page["name"].as_str().unwrap().into()).collect()
}

#[test]
fn a_prose_edit_renews_its_own_page_before_the_export() {
    let folder = Folder::new(&bridge(2.0, "First."));
    let session = Session::start(&folder, &["--serve", "--timings"]);
    let address = session.address();
    session.built();
    let before = page_names(&address);
    session.save("project.yaml", &bridge(2.0, "Second."));
    let said = session.built();
    assert!(said.find("preview").unwrap() < said.find("export").unwrap(), "{said}");
    let after = page_names(&address);
    let changed: Vec<_> = after.iter().filter(|name| !before.contains(name)).collect();
    // The other page lists the input's checksum.
    assert_eq!((changed.len(), after.len()), (2, before.len()));
    let mut page = client().get(format!("{address}/pages/{}", changed[0])).call().unwrap();
    assert_eq!(page.headers()["content-type"], "image/svg+xml");
    assert!(page.body_mut().read_to_string().unwrap().starts_with("<svg"));
}

#[test]
fn the_pdf_is_that_of_the_pages_even_if_its_file_cannot_be_written() {
    let folder = Folder::new(&bridge(2.0, "Before."));
    let session = Session::start(&folder, &["--serve", "--timings"]);
    let address = session.address();
    session.built();
    let file = folder.path().join("project.pdf");
    std::fs::remove_file(&file).unwrap();
    std::fs::create_dir(&file).unwrap();
    session.save("project.yaml", &bridge(2.0, "After."));
    // The new pages are shown, and the export has only begun.
    session.until("preview");
    let mut response = client().get(format!("{address}/report.pdf")).call().unwrap();
    assert_eq!(response.headers()["content-type"], "application/pdf");
    assert!(response.body_mut().read_to_vec().unwrap() == super::cold(&folder));
}

#[test]
fn a_link_follows_its_label_and_leads_to_no_script_or_file() {
    let folder = Folder::new("report: {templates: own}\n");
    let cover = |gap: u32| {
        format!(
            "#import \"style.typ\": *\n#set page(margin: 50pt)\n\
             #link(<far>)[Go] #link(<nowhere>)[Lost] #link(\"https://example.test\")[Web] \
             #link(\"javascript:alert(1)\")[Script] #link(\"file:///report\")[File]\n\
             #pagebreak() #v({gap}pt) #block[There] <far>"
        )
    };
    folder.write("own/cover.typ", cover(100));
    let session = Session::start(&folder, &["--serve"]);
    let address = session.address();
    let mut first_pages = Vec::new();
    for gap in [100, 200] {
        session.save("own/cover.typ", &cover(gap));
        session.built();
        let report = report(&address);
        let links = links(&address, &report);
        let [inner, outer] = &links[0][..] else { panic!("{links:?}") };
        assert_eq!(inner["place"], json!({"page": 1, "y": f64::from(50 + gap)}));
        assert_eq!(outer["address"], "https://example.test");
        first_pages.push(report["pages"][0].clone());
    }
    // The first page looks the same, so only its links are sent again.
    assert_eq!(first_pages[0]["name"], first_pages[1]["name"]);
    assert_ne!(first_pages[0]["layer"], first_pages[1]["layer"]);
}

#[test]
fn the_templates_of_earlier_releases_give_headings_and_links() {
    for release in ["0.1.1", "0.2.0"] {
        let folder = Folder::new(&format!("{}  templates: own\n", bridge(2.0, "Words.")));
        for template in std::fs::read_dir(path(&format!("tests/data/stored/{release}/templates"))).unwrap() {
            let template = template.unwrap();
            folder.write(&format!("own/{}", template.file_name().display()), std::fs::read(template.path()).unwrap());
        }
        let session = Session::start(&folder, &["--serve"]);
        let address = session.address();
        session.built();
        let report = report(&address);
        let sheet = &report["checks"][0]["place"];
        assert!(report["headings"].as_array().unwrap().iter().any(|heading| heading["place"] == *sheet), "{report}");
        assert!(links(&address, &report).concat().iter().any(|link| link["place"] == *sheet), "{release}");
    }
}

#[test]
fn only_the_report_is_served_and_only_under_a_local_name() {
    let folder = Folder::new(&bridge(2.0, "Words."));
    let session = Session::start(&folder, &["--serve"]);
    let address = session.address();
    let port = address.strip_prefix("http://127.0.0.1:").unwrap();
    session.built();
    let status = |path: &str, host: &str| {
        client().get(format!("{address}{path}")).header("Host", host).call().unwrap().status().as_u16()
    };
    let picture = format!("/pages/{}", page_names(&address)[0]);
    let layer = format!("/layers/{}", report(&address)["pages"][0]["layer"].as_str().unwrap());
    for path in ["/", "/page.js", "/page.css", "/state", "/report.pdf", &picture, &layer] {
        for own in ["127.0.0.1", "localhost"] {
            assert_eq!(status(path, &format!("{own}:{port}")), 200, "{path}");
        }
        for foreign in ["example.test", "localhost.example.test", "127.0.0.1.example.test"] {
            assert_eq!([status(path, foreign), status(path, &format!("{foreign}:{port}"))], [403; 2], "{path}");
        }
    }
    for path in [
        "/project.yaml",
        "/pages/project.yaml",
        "/pages/../project.yaml",
        "/pages/..%2Fproject.yaml",
        "/pages/",
        "/layers/project.yaml",
    ] {
        assert_eq!(status(path, "localhost"), 404, "{path}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn open_hands_the_address_to_the_browser() {
    use super::session::{Running, eventually};
    use std::os::unix::fs::PermissionsExt;
    let folder = Folder::new("");
    folder.write("bin/xdg-open", "#!/bin/sh\necho \"$1\" > opened\n");
    let bin = folder.path().join("bin");
    std::fs::set_permissions(bin.join("xdg-open"), std::fs::Permissions::from_mode(0o755)).unwrap();
    let running = Running::start(
        crate::support::command(folder.path()).args(["watch", "project.yaml", "--open"]).env("PATH", bin),
    );
    let said = running.until(&["http://"]);
    let opened = || std::fs::read_to_string(folder.path().join("opened")).unwrap_or_default();
    eventually("the browser is started", || opened().ends_with('\n'));
    assert!(opened().starts_with("http://127.0.0.1:") && said.ends_with(&opened()), "{said}");
}
